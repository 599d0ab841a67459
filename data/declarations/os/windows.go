//go:build windows

package os
import internal_poll "internal/poll"
import sync "sync"
import sync_atomic "sync/atomic"
import syscall "syscall"
const DevNull = "NUL"
const O_SYNC int = 4096
const PathListSeparator = '\U0000003b'
const PathSeparator = '\U0000005c'
func (file *File) Stat() (FileInfo, error)
type dirInfo struct{mu sync.Mutex; buf *[]byte; bufp int; h syscall.Handle; vol uint32; class uint32; path string}
type file struct{pfd internal_poll.FD; name string; dirinfo sync_atomic.Pointer[dirInfo]; appendMode bool}
type sysfdType = syscall.Handle
