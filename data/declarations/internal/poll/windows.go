//go:build windows

package poll
import runtime "runtime"
import sync_atomic "sync/atomic"
import syscall "syscall"
func (fd *FD) Accept(sysSocket func() (syscall.Handle, error)) (syscall.Handle, []syscall.RawSockaddrAny, uint32, string, error)
func (fd *FD) ConnectEx(ra syscall.Sockaddr) error
func (fd *FD) DisassociateIOCP() error
func (fd *FD) GetFileInformationByHandle(data *syscall.ByHandleFileInformation) error
func (fd *FD) GetFileType() (uint32, error)
func (fd *FD) Pread(buf []byte, off int64) (int, error)
func (fd *FD) Pwrite(buf []byte, off int64) (int, error)
func (fd *FD) Read(buf []byte) (int, error)
func (fd *FD) ReadFrom(buf []byte) (int, syscall.Sockaddr, error)
func (fd *FD) ReadFromInet4(buf []byte, sa4 *syscall.SockaddrInet4) (int, error)
func (fd *FD) ReadFromInet6(buf []byte, sa6 *syscall.SockaddrInet6) (int, error)
func (fd *FD) WSAIoctl(iocc uint32, inbuf *byte, cbif uint32, outbuf *byte, cbob uint32, cbbr *uint32, overlapped *syscall.Overlapped, completionRoutine uintptr) error
func (fd *FD) Write(buf []byte) (int, error)
func (fd *FD) WriteTo(buf []byte, sa syscall.Sockaddr) (int, error)
func (fd *FD) WriteToInet4(buf []byte, sa4 *syscall.SockaddrInet4) (int, error)
func (fd *FD) WriteToInet6(buf []byte, sa6 *syscall.SockaddrInet6) (int, error)
func (fd *FD) Writev(buf *[][]byte) (int64, error)
type FD struct{fdmu fdMutex; Sysfd syscall.Handle; pd pollDesc; offset int64; lastbits []byte; readuint16 []uint16; readbyte []byte; readbyteOffset int; csema uint32; skipSyncNotif bool; IsStream bool; ZeroReadIsEOF bool; isFile bool; kind fileKind; isBlocking bool; disassociated sync_atomic.Bool; readPinner runtime.Pinner; writePinner runtime.Pinner}
type fileKind byte
