package tabwriter
import io "io"
const AlignRight uint = 4
const Debug uint = 32
const DiscardEmptyColumns uint = 8
const Escape = '\U000000ff'
const FilterHTML uint = 1
const StripEscape uint = 2
const TabIndent uint = 16
func (b *Writer) Flush() error
func (b *Writer) Init(output io.Writer, minwidth int, tabwidth int, padding int, padchar byte, flags uint) *Writer
func (b *Writer) Write(buf []byte) (n int, err error)
func NewWriter(output io.Writer, minwidth int, tabwidth int, padding int, padchar byte, flags uint) *Writer
type Writer struct{output io.Writer; minwidth int; tabwidth int; padding int; padbytes [8]byte; flags uint; buf []byte; pos int; cell cell; endChar byte; lines [][]cell; widths []int}
type cell struct{size int; width int; htab bool}
