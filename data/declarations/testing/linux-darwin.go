//go:build !windows

package testing
import time "time"
type highPrecisionTime struct{now time.Time}
