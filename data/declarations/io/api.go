package io
import sync "sync"
const SeekCurrent = 1
const SeekEnd = 2
const SeekStart = 0
func (a *onceError) Load() error
func (a *onceError) Store(err error)
func (l *LimitedReader) Read(p []byte) (n int, err error)
func (o *OffsetWriter) Seek(offset int64, whence int) (int64, error)
func (o *OffsetWriter) Write(p []byte) (n int, err error)
func (o *OffsetWriter) WriteAt(p []byte, off int64) (n int, err error)
func (r *PipeReader) Close() error
func (r *PipeReader) CloseWithError(err error) error
func (r *PipeReader) Read(data []byte) (n int, err error)
func (s *SectionReader) Outer() (r ReaderAt, off int64, n int64)
func (s *SectionReader) Read(p []byte) (n int, err error)
func (s *SectionReader) ReadAt(p []byte, off int64) (n int, err error)
func (s *SectionReader) Seek(offset int64, whence int) (int64, error)
func (s *SectionReader) Size() int64
func (w *PipeWriter) Close() error
func (w *PipeWriter) CloseWithError(err error) error
func (w *PipeWriter) Write(data []byte) (n int, err error)
func Copy(dst Writer, src Reader) (written int64, err error)
func CopyBuffer(dst Writer, src Reader, buf []byte) (written int64, err error)
func CopyN(dst Writer, src Reader, n int64) (written int64, err error)
func LimitReader(r Reader, n int64) Reader
func MultiReader(readers ...Reader) Reader
func MultiWriter(writers ...Writer) Writer
func NewOffsetWriter(w WriterAt, off int64) *OffsetWriter
func NewSectionReader(r ReaderAt, off int64, n int64) *SectionReader
func NopCloser(r Reader) ReadCloser
func Pipe() (*PipeReader, *PipeWriter)
func ReadAll(r Reader) ([]byte, error)
func ReadAtLeast(r Reader, buf []byte, min int) (n int, err error)
func ReadFull(r Reader, buf []byte) (n int, err error)
func TeeReader(r Reader, w Writer) Reader
func WriteString(w Writer, s string) (n int, err error)
type ByteReader interface{ReadByte() (byte, error)}
type ByteScanner interface{UnreadByte() error; ByteReader}
type ByteWriter interface{WriteByte(c byte) error}
type Closer interface{Close() error}
type LimitedReader struct{R Reader; N int64}
type OffsetWriter struct{w WriterAt; base int64; off int64}
type PipeReader struct{pipe}
type PipeWriter struct{r PipeReader}
type ReadCloser interface{Reader; Closer}
type ReadSeekCloser interface{Reader; Seeker; Closer}
type ReadSeeker interface{Reader; Seeker}
type ReadWriteCloser interface{Reader; Writer; Closer}
type ReadWriteSeeker interface{Reader; Writer; Seeker}
type ReadWriter interface{Reader; Writer}
type Reader interface{Read(p []byte) (n int, err error)}
type ReaderAt interface{ReadAt(p []byte, off int64) (n int, err error)}
type ReaderFrom interface{ReadFrom(r Reader) (n int64, err error)}
type RuneReader interface{ReadRune() (r rune, size int, err error)}
type RuneScanner interface{UnreadRune() error; RuneReader}
type SectionReader struct{r ReaderAt; base int64; off int64; limit int64; n int64}
type Seeker interface{Seek(offset int64, whence int) (int64, error)}
type StringWriter interface{WriteString(s string) (n int, err error)}
type WriteCloser interface{Writer; Closer}
type WriteSeeker interface{Writer; Seeker}
type Writer interface{Write(p []byte) (n int, err error)}
type WriterAt interface{WriteAt(p []byte, off int64) (n int, err error)}
type WriterTo interface{WriteTo(w Writer) (n int64, err error)}
type onceError struct{sync.Mutex; err error}
type pipe struct{wrMu sync.Mutex; wrCh chan []byte; rdCh chan int; once sync.Once; done chan struct{}; rerr onceError; werr onceError}
var Discard Writer
var EOF error
var ErrClosedPipe error
var ErrNoProgress error
var ErrShortBuffer error
var ErrShortWrite error
var ErrUnexpectedEOF error
