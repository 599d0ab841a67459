//go:build !windows

package poll
import syscall "syscall"
func (fd *FD) Accept() (int, syscall.Sockaddr, string, error)
func (fd *FD) Dup() (int, string, error)
func (fd *FD) Fstat(s *syscall.Stat_t) error
func (fd *FD) Fstatat(name string, s *syscall.Stat_t, flags int) error
func (fd *FD) Pread(p []byte, off int64) (int, error)
func (fd *FD) Pwrite(p []byte, off int64) (int, error)
func (fd *FD) Read(p []byte) (int, error)
func (fd *FD) ReadDirent(buf []byte) (int, error)
func (fd *FD) ReadFrom(p []byte) (int, syscall.Sockaddr, error)
func (fd *FD) ReadFromInet4(p []byte, from *syscall.SockaddrInet4) (int, error)
func (fd *FD) ReadFromInet6(p []byte, from *syscall.SockaddrInet6) (int, error)
func (fd *FD) SetBlocking() error
func (fd *FD) SetsockoptByte(level int, name int, arg byte) error
func (fd *FD) WaitWrite() error
func (fd *FD) Write(p []byte) (int, error)
func (fd *FD) WriteOnce(p []byte) (int, error)
func (fd *FD) WriteTo(p []byte, sa syscall.Sockaddr) (int, error)
func (fd *FD) WriteToInet4(p []byte, sa *syscall.SockaddrInet4) (int, error)
func (fd *FD) WriteToInet6(p []byte, sa *syscall.SockaddrInet6) (int, error)
func (fd *FD) Writev(v *[][]byte) (int64, error)
type FD struct{fdmu fdMutex; Sysfd int; SysFile; pd pollDesc; csema uint32; isBlocking uint32; IsStream bool; ZeroReadIsEOF bool; isFile bool}
type SysFile struct{iovecs *[]syscall.Iovec}
