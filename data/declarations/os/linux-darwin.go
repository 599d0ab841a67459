//go:build !windows

package os
import internal_poll "internal/poll"
import sync_atomic "sync/atomic"
const DevNull = "/dev/null"
const PathListSeparator = '\U0000003a'
const PathSeparator = '\U0000002f'
func (f *File) Stat() (FileInfo, error)
type file struct{pfd internal_poll.FD; name string; dirinfo sync_atomic.Pointer[dirInfo]; nonblock bool; stdoutOrErr bool; appendMode bool; inRoot bool}
type sysfdType = int
