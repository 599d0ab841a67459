package quotedprintable
import bufio "bufio"
import io "io"
func (r *Reader) Read(p []byte) (n int, err error)
func (w *Writer) Close() error
func (w *Writer) Write(p []byte) (n int, err error)
func NewReader(r io.Reader) *Reader
func NewWriter(w io.Writer) *Writer
type Reader struct{br *bufio.Reader; rerr error; line []byte}
type Writer struct{Binary bool; w io.Writer; i int; line [78]byte; cr bool}
