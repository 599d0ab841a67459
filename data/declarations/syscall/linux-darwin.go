//go:build linux || darwin

package syscall
import unsafe "unsafe"
const AF_DECnet = 12
const AF_LOCAL = 1
const B0 = 0
const BPF_A = 16
const BPF_ABS = 32
const BPF_ADD = 0
const BPF_ALU = 4
const BPF_AND = 80
const BPF_B = 16
const BPF_DIV = 48
const BPF_H = 8
const BPF_IMM = 0
const BPF_IND = 64
const BPF_JA = 0
const BPF_JEQ = 16
const BPF_JGE = 48
const BPF_JGT = 32
const BPF_JMP = 5
const BPF_JSET = 64
const BPF_K = 0
const BPF_LD = 0
const BPF_LDX = 1
const BPF_LEN = 128
const BPF_LSH = 96
const BPF_MAJOR_VERSION = 1
const BPF_MEM = 96
const BPF_MEMWORDS = 16
const BPF_MINOR_VERSION = 1
const BPF_MISC = 7
const BPF_MSH = 160
const BPF_MUL = 32
const BPF_NEG = 128
const BPF_OR = 64
const BPF_RET = 6
const BPF_RSH = 112
const BPF_ST = 2
const BPF_STX = 3
const BPF_SUB = 16
const BPF_TAX = 0
const BPF_TXA = 128
const BPF_W = 0
const BPF_X = 8
const BRKINT = 2
const CS5 = 0
const DT_BLK = 6
const DT_CHR = 2
const DT_DIR = 4
const DT_FIFO = 1
const DT_LNK = 10
const DT_REG = 8
const DT_SOCK = 12
const DT_UNKNOWN = 0
const DT_WHT = 14
const E2BIG Errno = 7
const EACCES Errno = 13
const EBADF Errno = 9
const EBUSY Errno = 16
const ECHILD Errno = 10
const ECHO = 8
const EDOM Errno = 33
const EEXIST Errno = 17
const EFAULT Errno = 14
const EFBIG Errno = 27
const EINTR Errno = 4
const EINVAL Errno = 22
const EIO Errno = 5
const EISDIR Errno = 21
const EMFILE Errno = 24
const EMLINK Errno = 31
const ENFILE Errno = 23
const ENODEV Errno = 19
const ENOEXEC Errno = 8
const ENOMEM Errno = 12
const ENOSPC Errno = 28
const ENOTBLK Errno = 15
const ENOTDIR Errno = 20
const ENOTTY Errno = 25
const ENXIO Errno = 6
const EPERM Errno = 1
const EPIPE Errno = 32
const ERANGE Errno = 34
const EROFS Errno = 30
const ESPIPE Errno = 29
const ESRCH Errno = 3
const ETXTBSY Errno = 26
const EXDEV Errno = 18
const FD_CLOEXEC = 1
const FD_SETSIZE = 1024
const F_DUPFD = 0
const F_GETFD = 1
const F_GETFL = 3
const F_OK = 0
const F_SETFD = 2
const F_SETFL = 4
const F_UNLCK = 2
const ICRNL = 256
const IFF_ALLMULTI = 512
const IFF_DEBUG = 4
const IFF_LOOPBACK = 8
const IFF_NOARP = 128
const IFF_NOTRAILERS = 32
const IFF_POINTOPOINT = 16
const IFF_PROMISC = 256
const IFF_RUNNING = 64
const IFNAMSIZ = 16
const IGNBRK = 1
const IGNCR = 128
const IGNPAR = 4
const IMAXBEL = 8192
const INLCR = 64
const INPCK = 16
const IN_CLASSA_HOST = 16777215
const IN_CLASSA_MAX = 128
const IN_CLASSA_NET = 4278190080
const IN_CLASSA_NSHIFT = 24
const IN_CLASSB_HOST = 65535
const IN_CLASSB_MAX = 65536
const IN_CLASSB_NET = 4294901760
const IN_CLASSB_NSHIFT = 16
const IN_CLASSC_HOST = 255
const IN_CLASSC_NET = 4294967040
const IN_CLASSC_NSHIFT = 8
const IN_LOOPBACKNET = 127
const IPPROTO_AH = 51
const IPPROTO_DSTOPTS = 60
const IPPROTO_EGP = 8
const IPPROTO_ENCAP = 98
const IPPROTO_ESP = 50
const IPPROTO_FRAGMENT = 44
const IPPROTO_GRE = 47
const IPPROTO_HOPOPTS = 0
const IPPROTO_ICMP = 1
const IPPROTO_ICMPV6 = 58
const IPPROTO_IDP = 22
const IPPROTO_IGMP = 2
const IPPROTO_IPIP = 4
const IPPROTO_MTP = 92
const IPPROTO_NONE = 59
const IPPROTO_PIM = 103
const IPPROTO_PUP = 12
const IPPROTO_RAW = 255
const IPPROTO_ROUTING = 43
const IPPROTO_RSVP = 46
const IPPROTO_SCTP = 132
const IPPROTO_TP = 29
const IPV6_RTHDR_LOOSE = 0
const IPV6_RTHDR_STRICT = 1
const IPV6_RTHDR_TYPE_0 = 0
const IP_DEFAULT_MULTICAST_LOOP = 1
const IP_DEFAULT_MULTICAST_TTL = 1
const IP_DF = 16384
const IP_MAXPACKET = 65535
const IP_MF = 8192
const IP_MSS = 576
const IP_OFFMASK = 8191
const IP_RF = 32768
const ISTRIP = 32
const IUTF8 = 16384
const IXANY = 2048
const LOCK_EX = 2
const LOCK_NB = 4
const LOCK_SH = 1
const LOCK_UN = 8
const MADV_DONTNEED = 4
const MADV_NORMAL = 0
const MADV_RANDOM = 1
const MADV_SEQUENTIAL = 2
const MADV_WILLNEED = 3
const MAP_FILE = 0
const MAP_FIXED = 16
const MAP_PRIVATE = 2
const MAP_SHARED = 1
const MCL_CURRENT = 1
const MCL_FUTURE = 2
const MSG_DONTROUTE = 4
const MSG_OOB = 1
const MSG_PEEK = 2
const MS_ASYNC = 1
const MS_INVALIDATE = 2
const NAME_MAX = 255
const OPOST = 1
const O_ACCMODE = 3
const PARMRK = 8
const PRIO_PGRP = 1
const PRIO_PROCESS = 0
const PRIO_USER = 2
const PROT_EXEC = 4
const PROT_NONE = 0
const PROT_READ = 1
const PROT_WRITE = 2
const PTRACE_CONT = 7
const PTRACE_KILL = 8
const PTRACE_TRACEME = 0
const RLIMIT_CORE = 4
const RLIMIT_CPU = 0
const RLIMIT_DATA = 2
const RLIMIT_FSIZE = 1
const RLIMIT_STACK = 3
const RTA_DST = 1
const RTF_DYNAMIC = 16
const RTF_GATEWAY = 2
const RTF_HOST = 4
const RTF_MODIFIED = 32
const RTF_UP = 1
const RUSAGE_CHILDREN = -1
const RUSAGE_SELF = 0
const SCM_RIGHTS = 1
const SIGIOT Signal = 6
const SIGPROF Signal = 27
const SIGTTIN Signal = 21
const SIGTTOU Signal = 22
const SIGVTALRM Signal = 26
const SIGWINCH Signal = 28
const SIGXCPU Signal = 24
const SIGXFSZ Signal = 25
const SOCK_RDM = 4
const SOMAXCONN = 128
const SO_DEBUG = 1
const SYS_EXECVE = 59
const S_IEXEC = 64
const S_IFMT = 61440
const S_IREAD = 256
const S_IRGRP = 32
const S_IROTH = 4
const S_IRWXG = 56
const S_IRWXO = 7
const S_IRWXU = 448
const S_IWGRP = 16
const S_IWOTH = 2
const S_IXGRP = 8
const S_IXOTH = 1
const SizeofICMPv6Filter = 32
const SizeofIPMreq = 8
const SizeofIPv6MTUInfo = 32
const SizeofIPv6Mreq = 20
const SizeofInet4Pktinfo = 12
const SizeofInet6Pktinfo = 20
const SizeofLinger = 8
const SizeofSockaddrInet4 = 16
const SizeofSockaddrInet6 = 28
const TCP_MAXSEG = 2
const TCP_MAXWIN = 65535
const TCP_MAX_WINSHIFT = 14
const TCP_MSS = 512
const TIOCM_CAR = 64
const TIOCM_CD = 64
const TIOCM_CTS = 32
const TIOCM_DSR = 256
const TIOCM_DTR = 2
const TIOCM_LE = 1
const TIOCM_RI = 128
const TIOCM_RNG = 128
const TIOCM_RTS = 4
const TIOCM_SR = 16
const TIOCM_ST = 8
const TIOCPKT_DATA = 0
const TIOCPKT_DOSTOP = 32
const TIOCPKT_FLUSHREAD = 1
const TIOCPKT_FLUSHWRITE = 2
const TIOCPKT_IOCTL = 64
const TIOCPKT_NOSTOP = 16
const TIOCPKT_START = 8
const TIOCPKT_STOP = 4
const VSUSP = 10
const WEXITED = 4
const WNOHANG = 1
const WORDSIZE = 64
const WUNTRACED = 2
func (cmsg *Cmsghdr) SetLen(length int)
func (iov *Iovec) SetLen(length int)
func (msghdr *Msghdr) SetControllen(length int)
func (sa *SockaddrInet4) sockaddr() (unsafe.Pointer, _Socklen, error)
func (sa *SockaddrInet6) sockaddr() (unsafe.Pointer, _Socklen, error)
func (sa *SockaddrUnix) sockaddr() (unsafe.Pointer, _Socklen, error)
func Accept(fd int) (nfd int, sa Sockaddr, err error)
func Access(path string, mode uint32) (err error)
func Bind(fd int, sa Sockaddr) (err error)
func Chroot(path string) (err error)
func Close(fd int) (err error)
func CloseOnExec(fd int)
func CmsgLen(datalen int) int
func CmsgSpace(datalen int) int
func Connect(fd int, sa Sockaddr) (err error)
func Fchdir(fd int) (err error)
func Fchmod(fd int, mode uint32) (err error)
func Fchown(fd int, uid int, gid int) (err error)
func FcntlFlock(fd uintptr, cmd int, lk *Flock_t) error
func Flock(fd int, how int) (err error)
func ForkExec(argv0 string, argv []string, attr *ProcAttr) (pid int, err error)
func Fstat(fd int, stat *Stat_t) (err error)
func Fsync(fd int) (err error)
func Ftruncate(fd int, length int64) (err error)
func Futimes(fd int, tv []Timeval) (err error)
func Getpeername(fd int) (sa Sockaddr, err error)
func Getpgid(pid int) (pgid int, err error)
func Getpriority(which int, who int) (prio int, err error)
func Getrusage(who int, rusage *Rusage) (err error)
func Getsockname(fd int) (sa Sockaddr, err error)
func GetsockoptICMPv6Filter(fd int, level int, opt int) (*ICMPv6Filter, error)
func GetsockoptIPMreq(fd int, level int, opt int) (*IPMreq, error)
func GetsockoptIPv6MTUInfo(fd int, level int, opt int) (*IPv6MTUInfo, error)
func GetsockoptIPv6Mreq(fd int, level int, opt int) (*IPv6Mreq, error)
func GetsockoptInet4Addr(fd int, level int, opt int) (value [4]byte, err error)
func GetsockoptInt(fd int, level int, opt int) (value int, err error)
func Lstat(path string, stat *Stat_t) (err error)
func Mkfifo(path string, mode uint32) (err error)
func Mknod(path string, mode uint32, dev int) (err error)
func Mlock(b []byte) (err error)
func Mlockall(flags int) (err error)
func Mmap(fd int, offset int64, length int, prot int, flags int) (data []byte, err error)
func Mprotect(b []byte, prot int) (err error)
func Munlock(b []byte) (err error)
func Munlockall() (err error)
func Munmap(b []byte) (err error)
func NsecToTimespec(nsec int64) Timespec
func NsecToTimeval(nsec int64) Timeval
func Open(path string, mode int, perm uint32) (fd int, err error)
func ParseDirent(buf []byte, max int, names []string) (consumed int, count int, newnames []string)
func ParseSocketControlMessage(b []byte) ([]SocketControlMessage, error)
func ParseUnixRights(m *SocketControlMessage) ([]int, error)
func Pread(fd int, p []byte, offset int64) (n int, err error)
func PtraceAttach(pid int) (err error)
func PtraceDetach(pid int) (err error)
func Pwrite(fd int, p []byte, offset int64) (n int, err error)
func RawSyscall(trap uintptr, a1 uintptr, a2 uintptr, a3 uintptr) (r1 uintptr, r2 uintptr, err Errno)
func RawSyscall6(trap uintptr, a1 uintptr, a2 uintptr, a3 uintptr, a4 uintptr, a5 uintptr, a6 uintptr) (r1 uintptr, r2 uintptr, err Errno)
func Read(fd int, p []byte) (n int, err error)
func ReadDirent(fd int, buf []byte) (n int, err error)
func Recvfrom(fd int, p []byte, flags int) (n int, from Sockaddr, err error)
func Recvmsg(fd int, p []byte, oob []byte, flags int) (n int, oobn int, recvflags int, from Sockaddr, err error)
func Sendfile(outfd int, infd int, offset *int64, count int) (written int, err error)
func Sendmsg(fd int, p []byte, oob []byte, to Sockaddr, flags int) (err error)
func SendmsgN(fd int, p []byte, oob []byte, to Sockaddr, flags int) (n int, err error)
func Sendto(fd int, p []byte, flags int, to Sockaddr) (err error)
func SetNonblock(fd int, nonblocking bool) (err error)
func Setegid(egid int) (err error)
func Seteuid(euid int) (err error)
func Setgid(gid int) (err error)
func Setgroups(gids []int) (err error)
func Setpgid(pid int, pgid int) (err error)
func Setpriority(which int, who int, prio int) (err error)
func Setregid(rgid int, egid int) (err error)
func Setreuid(ruid int, euid int) (err error)
func Setrlimit(resource int, rlim *Rlimit) error
func Setsid() (pid int, err error)
func SetsockoptByte(fd int, level int, opt int, value byte) (err error)
func SetsockoptICMPv6Filter(fd int, level int, opt int, filter *ICMPv6Filter) error
func SetsockoptIPMreq(fd int, level int, opt int, mreq *IPMreq) (err error)
func SetsockoptIPv6Mreq(fd int, level int, opt int, mreq *IPv6Mreq) (err error)
func SetsockoptInet4Addr(fd int, level int, opt int, value [4]byte) (err error)
func SetsockoptInt(fd int, level int, opt int, value int) (err error)
func SetsockoptLinger(fd int, level int, opt int, l *Linger) (err error)
func SetsockoptString(fd int, level int, opt int, s string) (err error)
func SetsockoptTimeval(fd int, level int, opt int, tv *Timeval) (err error)
func Setuid(uid int) (err error)
func SlicePtrFromStrings(ss []string) ([]*byte, error)
func Socket(domain int, typ int, proto int) (fd int, err error)
func Socketpair(domain int, typ int, proto int) (fd [2]int, err error)
func Stat(path string, stat *Stat_t) (err error)
func StringSlicePtr(ss []string) []*byte
func Syscall(trap uintptr, a1 uintptr, a2 uintptr, a3 uintptr) (r1 uintptr, r2 uintptr, err Errno)
func Syscall6(trap uintptr, a1 uintptr, a2 uintptr, a3 uintptr, a4 uintptr, a5 uintptr, a6 uintptr) (r1 uintptr, r2 uintptr, err Errno)
func TimevalToNsec(tv Timeval) int64
func Truncate(path string, length int64) (err error)
func UnixRights(fds ...int) []byte
func Wait4(pid int, wstatus *WaitStatus, options int, rusage *Rusage) (wpid int, err error)
func Write(fd int, p []byte) (n int, err error)
type Credential struct{Uid uint32; Gid uint32; Groups []uint32; NoSetGroups bool}
type IPv6MTUInfo struct{Addr RawSockaddrInet6; Mtu uint32}
type Inet6Pktinfo struct{Addr [16]byte; Ifindex uint32}
type Iovec struct{Base *byte; Len uint64}
type Rlimit struct{Cur uint64; Max uint64}
type Rusage struct{Utime Timeval; Stime Timeval; Maxrss int64; Ixrss int64; Idrss int64; Isrss int64; Minflt int64; Majflt int64; Nswap int64; Inblock int64; Oublock int64; Msgsnd int64; Msgrcv int64; Nsignals int64; Nvcsw int64; Nivcsw int64}
type Sockaddr interface{sockaddr() (ptr unsafe.Pointer, len _Socklen, err error)}
type SocketControlMessage struct{Header Cmsghdr; Data []byte}
type WaitStatus uint32
type _Socklen uint32
var Stderr int
var Stdin int
var Stdout int
