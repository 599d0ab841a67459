package zip
import hash "hash"
import io "io"
import io_fs "io/fs"
import os "os"
import sync "sync"
import time "time"
const Deflate uint16 = 8
const Store uint16 = 0
func (f *File) DataOffset() (offset int64, err error)
func (f *File) Open() (io.ReadCloser, error)
func (f *File) OpenRaw() (io.Reader, error)
func (f *fileListEntry) Info() (io_fs.FileInfo, error)
func (f *fileListEntry) IsDir() bool
func (f *fileListEntry) ModTime() time.Time
func (f *fileListEntry) Mode() io_fs.FileMode
func (f *fileListEntry) Name() string
func (f *fileListEntry) Size() int64
func (f *fileListEntry) String() string
func (f *fileListEntry) Sys() any
func (f *fileListEntry) Type() io_fs.FileMode
func (h *FileHeader) FileInfo() io_fs.FileInfo
func (h *FileHeader) ModTime() time.Time
func (h *FileHeader) Mode() (mode io_fs.FileMode)
func (h *FileHeader) SetModTime(t time.Time)
func (h *FileHeader) SetMode(mode io_fs.FileMode)
func (r *Reader) Open(name string) (io_fs.File, error)
func (r *Reader) RegisterDecompressor(method uint16, dcomp Decompressor)
func (rc *ReadCloser) Close() error
func (w *Writer) AddFS(fsys io_fs.FS) error
func (w *Writer) Close() error
func (w *Writer) Copy(f *File) error
func (w *Writer) Create(name string) (io.Writer, error)
func (w *Writer) CreateHeader(fh *FileHeader) (io.Writer, error)
func (w *Writer) CreateRaw(fh *FileHeader) (io.Writer, error)
func (w *Writer) Flush() error
func (w *Writer) RegisterCompressor(method uint16, comp Compressor)
func (w *Writer) SetComment(comment string) error
func (w *Writer) SetOffset(n int64)
func (w *countWriter) Write(p []byte) (int, error)
func (w *fileWriter) Write(p []byte) (int, error)
func FileInfoHeader(fi io_fs.FileInfo) (*FileHeader, error)
func NewReader(r io.ReaderAt, size int64) (*Reader, error)
func NewWriter(w io.Writer) *Writer
func OpenReader(name string) (*ReadCloser, error)
func RegisterCompressor(method uint16, comp Compressor)
func RegisterDecompressor(method uint16, dcomp Decompressor)
type Compressor func(w io.Writer) (io.WriteCloser, error)
type Decompressor func(r io.Reader) io.ReadCloser
type File struct{FileHeader; zip *Reader; zipr io.ReaderAt; headerOffset int64; zip64 bool}
type FileHeader struct{Name string; Comment string; NonUTF8 bool; CreatorVersion uint16; ReaderVersion uint16; Flags uint16; Method uint16; Modified time.Time; ModifiedTime uint16; ModifiedDate uint16; CRC32 uint32; CompressedSize uint32; UncompressedSize uint32; CompressedSize64 uint64; UncompressedSize64 uint64; Extra []byte; ExternalAttrs uint32}
type ReadCloser struct{f *os.File; Reader}
type Reader struct{r io.ReaderAt; File []*File; Comment string; decompressors map[uint16]Decompressor; baseOffset int64; fileListOnce sync.Once; fileList []fileListEntry}
type Writer struct{cw *countWriter; dir []*header; last *fileWriter; closed bool; compressors map[uint16]Compressor; comment string; testHookCloseSizeOffset func(size uint64, offset uint64)}
type countWriter struct{w io.Writer; count int64}
type fileListEntry struct{name string; file *File; isDir bool; isDup bool}
type fileWriter struct{*header; zipw io.Writer; rawCount *countWriter; comp io.WriteCloser; compCount *countWriter; crc32 hash.Hash32; closed bool}
type header struct{*FileHeader; offset uint64; raw bool}
var ErrAlgorithm error
var ErrChecksum error
var ErrFormat error
var ErrInsecurePath error
