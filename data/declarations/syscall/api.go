package syscall
import sync "sync"
const AF_INET = 2
const AF_UNIX = 1
const AF_UNSPEC = 0
const ENOENT Errno = 2
const IFF_BROADCAST = 2
const IFF_UP = 1
const IPPROTO_IP = 0
const IPPROTO_IPV6 = 41
const IPPROTO_TCP = 6
const IPPROTO_UDP = 17
const ImplementsGetwd = true
const O_RDONLY = 0
const O_RDWR = 2
const O_WRONLY = 1
const SHUT_RD = 0
const SHUT_RDWR = 2
const SHUT_WR = 1
const SIGABRT Signal = 6
const SIGALRM Signal = 14
const SIGFPE Signal = 8
const SIGHUP Signal = 1
const SIGILL Signal = 4
const SIGINT Signal = 2
const SIGKILL Signal = 9
const SIGPIPE Signal = 13
const SIGQUIT Signal = 3
const SIGSEGV Signal = 11
const SIGTERM Signal = 15
const SIGTRAP Signal = 5
const SOCK_DGRAM = 2
const SOCK_RAW = 3
const SOCK_SEQPACKET = 5
const SOCK_STREAM = 1
const S_IFBLK = 24576
const S_IFCHR = 8192
const S_IFDIR = 16384
const S_IFIFO = 4096
const S_IFLNK = 40960
const S_IFREG = 32768
const S_IFSOCK = 49152
const S_IRUSR = 256
const S_ISGID = 1024
const S_ISUID = 2048
const S_ISVTX = 512
const S_IWRITE = 128
const S_IWUSR = 128
const S_IXUSR = 64
const TCP_NODELAY = 1
func (e Errno) Error() string
func (e Errno) Is(target error) bool
func (e Errno) Temporary() bool
func (e Errno) Timeout() bool
func (s Signal) Signal()
func (s Signal) String() string
func (ts *Timespec) Nano() int64
func (ts *Timespec) Unix() (sec int64, nsec int64)
func (tv *Timeval) Nano() int64
func (tv *Timeval) Unix() (sec int64, nsec int64)
func (w WaitStatus) Continued() bool
func (w WaitStatus) CoreDump() bool
func (w WaitStatus) ExitStatus() int
func (w WaitStatus) Exited() bool
func (w WaitStatus) Signal() Signal
func (w WaitStatus) Signaled() bool
func (w WaitStatus) StopSignal() Signal
func (w WaitStatus) Stopped() bool
func (w WaitStatus) TrapCause() int
func BytePtrFromString(s string) (*byte, error)
func ByteSliceFromString(s string) ([]byte, error)
func Chdir(path string) (err error)
func Chmod(path string, mode uint32) (err error)
func Chown(path string, uid int, gid int) (err error)
func Clearenv()
func Environ() []string
func Exec(argv0 string, argv []string, envv []string) (err error)
func Exit(code int)
func Getegid() (egid int)
func Getenv(key string) (value string, found bool)
func Getgid() (gid int)
func Getgroups() (gids []int, err error)
func Getpagesize() int
func Getpid() (pid int)
func Getppid() (ppid int)
func Getuid() (uid int)
func Lchown(path string, uid int, gid int) (err error)
func Mkdir(path string, mode uint32) (err error)
func Readlink(path string, buf []byte) (n int, err error)
func Setenv(key string, value string) error
func StartProcess(argv0 string, argv []string, attr *ProcAttr) (pid int, handle uintptr, err error)
func StringBytePtr(s string) *byte
func StringByteSlice(s string) []byte
func TimespecToNsec(ts Timespec) int64
func Unsetenv(key string) error
func Utimes(path string, tv []Timeval) (err error)
type Conn interface{SyscallConn() (RawConn, error)}
type Errno uintptr
type IPMreq struct{Multiaddr [4]byte; Interface [4]byte}
type IPv6Mreq struct{Multiaddr [16]byte; Interface uint32}
type Linger struct{Onoff int32; Linger int32}
type ProcAttr struct{Dir string; Env []string; Files []uintptr; Sys *SysProcAttr}
type RawConn interface{Control(f func(fd uintptr)) error; Read(f func(fd uintptr) (done bool)) error; Write(f func(fd uintptr) (done bool)) error}
type Signal int
type SockaddrInet4 struct{Port int; Addr [4]byte; raw RawSockaddrInet4}
type SockaddrInet6 struct{Port int; ZoneId uint32; Addr [16]byte; raw RawSockaddrInet6}
type SockaddrUnix struct{Name string; raw RawSockaddrUnix}
type Timespec struct{Sec int64; Nsec int64}
var ForkLock sync.RWMutex
var SocketDisableIPv6 bool
