//go:build windows

package testing
type highPrecisionTime struct{now int64}
