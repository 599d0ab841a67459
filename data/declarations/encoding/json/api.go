package json
import bytes "bytes"
import io "io"
import reflect "reflect"
func (d Delim) String() string
func (dec *Decoder) Buffered() io.Reader
func (dec *Decoder) Decode(v any) error
func (dec *Decoder) DisallowUnknownFields()
func (dec *Decoder) InputOffset() int64
func (dec *Decoder) More() bool
func (dec *Decoder) Token() (Token, error)
func (dec *Decoder) UseNumber()
func (e *InvalidUTF8Error) Error() string
func (e *InvalidUnmarshalError) Error() string
func (e *MarshalerError) Error() string
func (e *MarshalerError) Unwrap() error
func (e *SyntaxError) Error() string
func (e *UnmarshalFieldError) Error() string
func (e *UnmarshalTypeError) Error() string
func (e *UnsupportedTypeError) Error() string
func (e *UnsupportedValueError) Error() string
func (enc *Encoder) Encode(v any) error
func (enc *Encoder) SetEscapeHTML(on bool)
func (enc *Encoder) SetIndent(prefix string, indent string)
func (m *RawMessage) UnmarshalJSON(data []byte) error
func (m RawMessage) MarshalJSON() ([]byte, error)
func (n Number) Float64() (float64, error)
func (n Number) Int64() (int64, error)
func (n Number) String() string
func Compact(dst *bytes.Buffer, src []byte) error
func HTMLEscape(dst *bytes.Buffer, src []byte)
func Indent(dst *bytes.Buffer, src []byte, prefix string, indent string) error
func Marshal(v any) ([]byte, error)
func MarshalIndent(v any, prefix string, indent string) ([]byte, error)
func NewDecoder(r io.Reader) *Decoder
func NewEncoder(w io.Writer) *Encoder
func Unmarshal(data []byte, v any) error
func Valid(data []byte) bool
type Decoder struct{r io.Reader; buf []byte; d decodeState; scanp int; scanned int64; scan scanner; err error; tokenState int; tokenStack []int}
type Delim rune
type Encoder struct{w io.Writer; err error; escapeHTML bool; indentBuf []byte; indentPrefix string; indentValue string}
type InvalidUTF8Error struct{S string}
type InvalidUnmarshalError struct{Type reflect.Type}
type Marshaler interface{MarshalJSON() ([]byte, error)}
type MarshalerError struct{Type reflect.Type; Err error; sourceFunc string}
type Number string
type RawMessage []byte
type SyntaxError struct{msg string; Offset int64}
type Token any
type UnmarshalFieldError struct{Key string; Type reflect.Type; Field reflect.StructField}
type UnmarshalTypeError struct{Value string; Type reflect.Type; Offset int64; Struct string; Field string}
type Unmarshaler interface{UnmarshalJSON([]byte) error}
type UnsupportedTypeError struct{Type reflect.Type}
type UnsupportedValueError struct{Value reflect.Value; Str string}
type decodeState struct{data []byte; off int; opcode int; scan scanner; errorContext *errorContext; savedError error; useNumber bool; disallowUnknownFields bool}
type errorContext struct{Struct reflect.Type; FieldStack []string}
type scanner struct{step func(*scanner, byte) int; endTop bool; parseState []int; err error; bytes int64}
