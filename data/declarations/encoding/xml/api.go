package xml
import bufio "bufio"
import bytes "bytes"
import io "io"
import reflect "reflect"
const Header = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
func (c CharData) Copy() CharData
func (c Comment) Copy() Comment
func (d *Decoder) Decode(v any) error
func (d *Decoder) DecodeElement(v any, start *StartElement) error
func (d *Decoder) InputOffset() int64
func (d *Decoder) InputPos() (line int, column int)
func (d *Decoder) RawToken() (Token, error)
func (d *Decoder) Skip() error
func (d *Decoder) Token() (Token, error)
func (d Directive) Copy() Directive
func (e *SyntaxError) Error() string
func (e *TagPathError) Error() string
func (e *UnsupportedTypeError) Error() string
func (e StartElement) Copy() StartElement
func (e StartElement) End() EndElement
func (e UnmarshalError) Error() string
func (enc *Encoder) Close() error
func (enc *Encoder) Encode(v any) error
func (enc *Encoder) EncodeElement(v any, start StartElement) error
func (enc *Encoder) EncodeToken(t Token) error
func (enc *Encoder) Flush() error
func (enc *Encoder) Indent(prefix string, indent string)
func (p *printer) Close() error
func (p *printer) EscapeString(s string)
func (p *printer) Write(b []byte) (n int, err error)
func (p *printer) WriteByte(c byte) error
func (p *printer) WriteString(s string) (n int, err error)
func (p ProcInst) Copy() ProcInst
func CopyToken(t Token) Token
func Escape(w io.Writer, s []byte)
func EscapeText(w io.Writer, s []byte) error
func Marshal(v any) ([]byte, error)
func MarshalIndent(v any, prefix string, indent string) ([]byte, error)
func NewDecoder(r io.Reader) *Decoder
func NewEncoder(w io.Writer) *Encoder
func NewTokenDecoder(t TokenReader) *Decoder
func Unmarshal(data []byte, v any) error
type Attr struct{Name Name; Value string}
type CharData []byte
type Comment []byte
type Decoder struct{Strict bool; AutoClose []string; Entity map[string]string; CharsetReader func(charset string, input io.Reader) (io.Reader, error); DefaultSpace string; r io.ByteReader; t TokenReader; buf bytes.Buffer; saved *bytes.Buffer; stk *stack; stkDepth int; free *stack; needClose bool; toClose Name; nextToken Token; nextByte int; ns map[string]string; err error; line int; linestart int64; offset int64; inUnmarshalXML bool}
type Directive []byte
type Encoder struct{p printer}
type EndElement struct{Name Name}
type Marshaler interface{MarshalXML(e *Encoder, start StartElement) error}
type MarshalerAttr interface{MarshalXMLAttr(name Name) (Attr, error)}
type Name struct{Space string; Local string}
type ProcInst struct{Target string; Inst []byte}
type StartElement struct{Name Name; Attr []Attr}
type SyntaxError struct{Msg string; Line int}
type TagPathError struct{Struct reflect.Type; Field1 string; Tag1 string; Field2 string; Tag2 string}
type Token any
type TokenReader interface{Token() (Token, error)}
type UnmarshalError string
type Unmarshaler interface{UnmarshalXML(d *Decoder, start StartElement) error}
type UnmarshalerAttr interface{UnmarshalXMLAttr(attr Attr) error}
type UnsupportedTypeError struct{Type reflect.Type}
type printer struct{w *bufio.Writer; encoder *Encoder; seq int; indent string; prefix string; depth int; indentedIn bool; putNewline bool; attrNS map[string]string; attrPrefix map[string]string; prefixes []string; tags []Name; closed bool; err error}
type stack struct{next *stack; kind int; name Name; ok bool}
var HTMLAutoClose []string
var HTMLEntity map[string]string
