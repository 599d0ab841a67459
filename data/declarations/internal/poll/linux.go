//go:build !darwin && !windows

package poll
import syscall "syscall"
func (fd *FD) SetsockoptIPMreqn(level int, name int, mreq *syscall.IPMreqn) error
