//go:build !darwin && !windows

package os
import sync "sync"
const O_SYNC int = 1052672
type dirInfo struct{mu sync.Mutex; buf *[]byte; nbuf int; bufp int}
