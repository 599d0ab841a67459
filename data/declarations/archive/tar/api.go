package tar
import io "io"
import io_fs "io/fs"
import time "time"
const FormatGNU Format = 8
const FormatPAX Format = 4
const FormatUSTAR Format = 2
const FormatUnknown Format = 0
const TypeBlock = '\U00000034'
const TypeChar = '\U00000033'
const TypeCont = '\U00000037'
const TypeDir = '\U00000035'
const TypeFifo = '\U00000036'
const TypeGNULongLink = '\U0000004b'
const TypeGNULongName = '\U0000004c'
const TypeGNUSparse = '\U00000053'
const TypeLink = '\U00000031'
const TypeReg = '\U00000030'
const TypeRegA = '\U00000000'
const TypeSymlink = '\U00000032'
const TypeXGlobalHeader = '\U00000067'
const TypeXHeader = '\U00000078'
func (f Format) String() string
func (h *Header) FileInfo() io_fs.FileInfo
func (tr *Reader) Next() (*Header, error)
func (tr *Reader) Read(b []byte) (int, error)
func (tw *Writer) AddFS(fsys io_fs.FS) error
func (tw *Writer) Close() error
func (tw *Writer) Flush() error
func (tw *Writer) Write(b []byte) (int, error)
func (tw *Writer) WriteHeader(hdr *Header) error
func FileInfoHeader(fi io_fs.FileInfo, link string) (*Header, error)
func NewReader(r io.Reader) *Reader
func NewWriter(w io.Writer) *Writer
type FileInfoNames interface{Gname() (string, error); Uname() (string, error); io_fs.FileInfo}
type Format int
type Header struct{Typeflag byte; Name string; Linkname string; Size int64; Mode int64; Uid int; Gid int; Uname string; Gname string; ModTime time.Time; AccessTime time.Time; ChangeTime time.Time; Devmajor int64; Devminor int64; Xattrs map[string]string; PAXRecords map[string]string; Format Format}
type Reader struct{r io.Reader; pad int64; curr fileReader; blk block; err error}
type Writer struct{w io.Writer; pad int64; curr fileWriter; hdr Header; blk block; err error}
type block [512]byte
type fileReader interface{WriteTo(io.Writer) (int64, error); io.Reader; fileState}
type fileState interface{logicalRemaining() int64; physicalRemaining() int64}
type fileWriter interface{ReadFrom(io.Reader) (int64, error); io.Writer; fileState}
var ErrFieldTooLong error
var ErrHeader error
var ErrInsecurePath error
var ErrWriteAfterClose error
var ErrWriteTooLong error
