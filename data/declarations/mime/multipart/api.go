package multipart
import bufio "bufio"
import io "io"
import net_textproto "net/textproto"
func (f *Form) RemoveAll() error
func (fh *FileHeader) Open() (File, error)
func (p *Part) Close() error
func (p *Part) FileName() string
func (p *Part) FormName() string
func (p *Part) Read(d []byte) (n int, err error)
func (p *part) Write(d []byte) (n int, err error)
func (r *Reader) NextPart() (*Part, error)
func (r *Reader) NextRawPart() (*Part, error)
func (r *Reader) ReadForm(maxMemory int64) (*Form, error)
func (w *Writer) Boundary() string
func (w *Writer) Close() error
func (w *Writer) CreateFormField(fieldname string) (io.Writer, error)
func (w *Writer) CreateFormFile(fieldname string, filename string) (io.Writer, error)
func (w *Writer) CreatePart(header net_textproto.MIMEHeader) (io.Writer, error)
func (w *Writer) FormDataContentType() string
func (w *Writer) SetBoundary(boundary string) error
func (w *Writer) WriteField(fieldname string, value string) error
func FileContentDisposition(fieldname string, filename string) string
func NewReader(r io.Reader, boundary string) *Reader
func NewWriter(w io.Writer) *Writer
type File interface{io.Reader; io.ReaderAt; io.Seeker; io.Closer}
type FileHeader struct{Filename string; Header net_textproto.MIMEHeader; Size int64; content []byte; tmpfile string; tmpoff int64; tmpshared bool}
type Form struct{Value map[string][]string; File map[string][]*FileHeader}
type Part struct{Header net_textproto.MIMEHeader; mr *Reader; disposition string; dispositionParams map[string]string; r io.Reader; n int; total int64; err error; readErr error}
type Reader struct{bufReader *bufio.Reader; tempDir string; currentPart *Part; partsRead int; nl []byte; nlDashBoundary []byte; dashBoundaryDash []byte; dashBoundary []byte}
type Writer struct{w io.Writer; boundary string; lastpart *part}
type part struct{mw *Writer; closed bool; we error}
var ErrMessageTooLarge error
