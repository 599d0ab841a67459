package exec
import context "context"
import io "io"
import os "os"
import syscall "syscall"
import time "time"
func (c *Cmd) CombinedOutput() ([]byte, error)
func (c *Cmd) Environ() []string
func (c *Cmd) Output() ([]byte, error)
func (c *Cmd) Run() error
func (c *Cmd) Start() error
func (c *Cmd) StderrPipe() (io.ReadCloser, error)
func (c *Cmd) StdinPipe() (io.WriteCloser, error)
func (c *Cmd) StdoutPipe() (io.ReadCloser, error)
func (c *Cmd) String() string
func (c *Cmd) Wait() error
func (e *Error) Error() string
func (e *Error) Unwrap() error
func (e *ExitError) Error() string
func Command(name string, arg ...string) *Cmd
func CommandContext(ctx context.Context, name string, arg ...string) *Cmd
func LookPath(file string) (string, error)
type Cmd struct{Path string; Args []string; Env []string; Dir string; Stdin io.Reader; Stdout io.Writer; Stderr io.Writer; ExtraFiles []*os.File; SysProcAttr *syscall.SysProcAttr; Process *os.Process; ProcessState *os.ProcessState; ctx context.Context; Err error; Cancel func() error; WaitDelay time.Duration; childIOFiles []io.Closer; parentIOPipes []io.Closer; goroutine []func() error; goroutineErr <-chan error; ctxResult <-chan ctxResult; createdByStack []byte; lookPathErr error; cachedLookExtensions struct{in string; out string}; startCalled int32}
type Error struct{Name string; Err error}
type ExitError struct{*os.ProcessState; Stderr []byte}
type ctxResult struct{err error; timer *time.Timer}
var ErrDot error
var ErrNotFound error
var ErrWaitDelay error
