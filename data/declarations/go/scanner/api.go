package scanner
import go_token "go/token"
import io "io"
const ScanComments Mode = 1
func (e Error) Error() string
func (p *ErrorList) Add(pos go_token.Position, msg string)
func (p *ErrorList) RemoveMultiples()
func (p *ErrorList) Reset()
func (p ErrorList) Err() error
func (p ErrorList) Error() string
func (p ErrorList) Len() int
func (p ErrorList) Less(i int, j int) bool
func (p ErrorList) Sort()
func (p ErrorList) Swap(i int, j int)
func (s *Scanner) Init(file *go_token.File, src []byte, err ErrorHandler, mode Mode)
func (s *Scanner) Scan() (pos go_token.Pos, tok go_token.Token, lit string)
func PrintError(w io.Writer, err error)
type Error struct{Pos go_token.Position; Msg string}
type ErrorHandler func(pos go_token.Position, msg string)
type ErrorList []*Error
type Mode uint
type Scanner struct{file *go_token.File; dir string; src []byte; err ErrorHandler; mode Mode; ch rune; offset int; rdOffset int; lineOffset int; insertSemi bool; nlPos go_token.Pos; stringEnd go_token.Pos; ErrorCount int}
