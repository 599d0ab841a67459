package gob
import io "io"
import reflect "reflect"
import sync "sync"
func (d *decBuffer) Bytes() []byte
func (d *decBuffer) Drop(n int)
func (d *decBuffer) Len() int
func (d *decBuffer) Read(p []byte) (int, error)
func (d *decBuffer) ReadByte() (byte, error)
func (d *decBuffer) Reset()
func (d *decBuffer) SetBytes(data []byte)
func (dec *Decoder) Decode(e any) error
func (dec *Decoder) DecodeValue(v reflect.Value) error
func (e *encBuffer) Bytes() []byte
func (e *encBuffer) Len() int
func (e *encBuffer) Reset()
func (e *encBuffer) Write(p []byte) (int, error)
func (e *encBuffer) WriteString(s string)
func (enc *Encoder) Encode(e any) error
func (enc *Encoder) EncodeValue(value reflect.Value) error
func NewDecoder(r io.Reader) *Decoder
func NewEncoder(w io.Writer) *Encoder
func Register(value any)
func RegisterName(name string, value any)
type CommonType struct{Name string; Id typeId}
type Decoder struct{mutex sync.Mutex; r io.Reader; buf decBuffer; wireType map[typeId]*wireType; decoderCache map[reflect.Type]map[typeId]**decEngine; ignorerCache map[typeId]**decEngine; freeList *decoderState; countBuf []byte; err error; ignoreDepth int}
type Encoder struct{mutex sync.Mutex; w []io.Writer; sent map[reflect.Type]typeId; countState *encoderState; freeList *encoderState; byteBuf encBuffer; err error}
type GobDecoder interface{GobDecode([]byte) error}
type GobEncoder interface{GobEncode() ([]byte, error)}
type arrayType struct{CommonType; Elem typeId; Len int}
type decBuffer struct{data []byte; offset int}
type decEngine struct{instr []decInstr; numInstr int}
type decInstr struct{op decOp; field int; index []int; ovfl error}
type decOp func(i *decInstr, state *decoderState, v reflect.Value)
type decoderState struct{dec *Decoder; b *decBuffer; fieldnum int; next *decoderState}
type encBuffer struct{data []byte; scratch [64]byte}
type encoderState struct{enc *Encoder; b *encBuffer; sendZero bool; fieldnum int; buf [9]byte; next *encoderState}
type fieldType struct{Name string; Id typeId}
type gobEncoderType struct{CommonType}
type mapType struct{CommonType; Key typeId; Elem typeId}
type sliceType struct{CommonType; Elem typeId}
type structType struct{CommonType; Field []fieldType}
type typeId int32
type wireType struct{ArrayT *arrayType; SliceT *sliceType; StructT *structType; MapT *mapType; GobEncoderT *gobEncoderType; BinaryMarshalerT *gobEncoderType; TextMarshalerT *gobEncoderType}
