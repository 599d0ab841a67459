//go:build linux || windows

package syscall
const O_APPEND = 1024
const O_ASYNC = 8192
const O_CLOEXEC = 524288
const O_CREAT = 64
const O_EXCL = 128
const O_NOCTTY = 256
const O_NONBLOCK = 2048
const O_TRUNC = 512
const SIGBUS Signal = 7
func Geteuid() (euid int)
func Gettimeofday(tv *Timeval) (err error)
func Getwd() (wd string, err error)
func Link(oldpath string, newpath string) (err error)
func Rename(oldpath string, newpath string) (err error)
func UtimesNano(path string, ts []Timespec) (err error)
type RawSockaddr struct{Family uint16; Data [14]int8}
type RawSockaddrInet4 struct{Family uint16; Port uint16; Addr [4]byte; Zero [8]uint8}
type RawSockaddrInet6 struct{Family uint16; Port uint16; Flowinfo uint32; Addr [16]byte; Scope_id uint32}
type RawSockaddrUnix struct{Family uint16; Path [108]int8}
