package gosym
import encoding_binary "encoding/binary"
import sync "sync"
func (e *DecodingError) Error() string
func (e *UnknownLineError) Error() string
func (e UnknownFileError) Error() string
func (s *Sym) BaseName() string
func (s *Sym) PackageName() string
func (s *Sym) ReceiverName() string
func (s *Sym) Static() bool
func (t *LineTable) LineToPC(line int, maxpc uint64) uint64
func (t *LineTable) PCToLine(pc uint64) int
func (t *Table) LineToPC(file string, line int) (pc uint64, fn *Func, err error)
func (t *Table) LookupFunc(name string) *Func
func (t *Table) LookupSym(name string) *Sym
func (t *Table) PCToFunc(pc uint64) *Func
func (t *Table) PCToLine(pc uint64) (file string, line int, fn *Func)
func (t *Table) SymByAddr(addr uint64) *Sym
func NewLineTable(data []byte, text uint64) *LineTable
func NewTable(symtab []byte, pcln *LineTable) (*Table, error)
type DecodingError struct{off int; msg string; val any}
type Func struct{Entry uint64; *Sym; End uint64; Params []*Sym; Locals []*Sym; FrameSize int; LineTable *LineTable; Obj *Obj}
type LineTable struct{Data []byte; PC uint64; Line int; mu sync.Mutex; version version; binary encoding_binary.ByteOrder; quantum uint32; ptrsize uint32; textStart uint64; funcnametab []byte; cutab []byte; funcdata []byte; functab []byte; nfunctab uint32; filetab []byte; pctab []byte; nfiletab uint32; funcNames map[uint32]string; strings map[uint32]string; fileMap map[string]uint32}
type Obj struct{Funcs []Func; Paths []Sym}
type Sym struct{Value uint64; Type byte; Name string; GoType uint64; Func *Func; goVersion version}
type Table struct{Syms []Sym; Funcs []Func; Files map[string]*Obj; Objs []Obj; go12line *LineTable}
type UnknownFileError string
type UnknownLineError struct{File string; Line int}
type version int
