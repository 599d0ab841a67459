//go:build darwin || windows

package syscall
const IPV6_JOIN_GROUP = 12
const IPV6_LEAVE_GROUP = 13
const IPV6_MULTICAST_HOPS = 10
const IPV6_MULTICAST_IF = 9
const IPV6_MULTICAST_LOOP = 11
const IPV6_UNICAST_HOPS = 4
const IPV6_V6ONLY = 27
const IP_ADD_MEMBERSHIP = 12
const IP_DROP_MEMBERSHIP = 13
const IP_MULTICAST_IF = 9
const IP_MULTICAST_LOOP = 11
const IP_MULTICAST_TTL = 10
const IP_TOS = 3
const IP_TTL = 4
const SOL_SOCKET = 65535
const SO_BROADCAST = 32
const SO_DONTROUTE = 16
const SO_KEEPALIVE = 8
const SO_LINGER = 128
const SO_RCVBUF = 4098
const SO_REUSEADDR = 4
const SO_SNDBUF = 4097
func Rmdir(path string) (err error)
func Symlink(path string, link string) (err error)
func Unlink(path string) (err error)
