package poll
import syscall "syscall"
import time "time"
func (fd *FD) Close() error
func (fd *FD) Fchdir() error
func (fd *FD) Fchmod(mode uint32) error
func (fd *FD) Fchown(uid int, gid int) error
func (fd *FD) Fsync() error
func (fd *FD) Ftruncate(size int64) error
func (fd *FD) GetsockoptInt(level int, name int) (int, error)
func (fd *FD) Init(net string, pollable bool) error
func (fd *FD) RawControl(f func(uintptr)) error
func (fd *FD) RawRead(f func(uintptr) bool) error
func (fd *FD) RawWrite(f func(uintptr) bool) error
func (fd *FD) ReadMsg(p []byte, oob []byte, flags int) (int, int, int, syscall.Sockaddr, error)
func (fd *FD) ReadMsgInet4(p []byte, oob []byte, flags int, sa4 *syscall.SockaddrInet4) (int, int, int, error)
func (fd *FD) ReadMsgInet6(p []byte, oob []byte, flags int, sa6 *syscall.SockaddrInet6) (int, int, int, error)
func (fd *FD) Seek(offset int64, whence int) (int64, error)
func (fd *FD) SetDeadline(t time.Time) error
func (fd *FD) SetReadDeadline(t time.Time) error
func (fd *FD) SetWriteDeadline(t time.Time) error
func (fd *FD) SetsockoptIPMreq(level int, name int, mreq *syscall.IPMreq) error
func (fd *FD) SetsockoptIPv6Mreq(level int, name int, mreq *syscall.IPv6Mreq) error
func (fd *FD) SetsockoptInet4Addr(level int, name int, arg [4]byte) error
func (fd *FD) SetsockoptInt(level int, name int, arg int) error
func (fd *FD) SetsockoptLinger(level int, name int, l *syscall.Linger) error
func (fd *FD) Shutdown(how int) error
func (fd *FD) WriteMsg(p []byte, oob []byte, sa syscall.Sockaddr) (int, int, error)
func (fd *FD) WriteMsgInet4(p []byte, oob []byte, sa *syscall.SockaddrInet4) (int, int, error)
func (fd *FD) WriteMsgInet6(p []byte, oob []byte, sa *syscall.SockaddrInet6) (int, int, error)
type fdMutex struct{state uint64; rsema uint32; wsema uint32}
type pollDesc struct{runtimeCtx uintptr}
