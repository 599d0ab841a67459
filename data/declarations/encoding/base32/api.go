package base32
import io "io"
const NoPadding rune = -1
const StdPadding rune = 61
func (e CorruptInputError) Error() string
func (enc *Encoding) AppendDecode(dst []byte, src []byte) ([]byte, error)
func (enc *Encoding) AppendEncode(dst []byte, src []byte) []byte
func (enc *Encoding) Decode(dst []byte, src []byte) (n int, err error)
func (enc *Encoding) DecodeString(s string) ([]byte, error)
func (enc *Encoding) DecodedLen(n int) int
func (enc *Encoding) Encode(dst []byte, src []byte)
func (enc *Encoding) EncodeToString(src []byte) string
func (enc *Encoding) EncodedLen(n int) int
func (enc Encoding) WithPadding(padding rune) *Encoding
func NewDecoder(enc *Encoding, r io.Reader) io.Reader
func NewEncoder(enc *Encoding, w io.Writer) io.WriteCloser
func NewEncoding(encoder string) *Encoding
type CorruptInputError int64
type Encoding struct{encode [32]byte; decodeMap [256]uint8; padChar rune}
var HexEncoding *Encoding
var StdEncoding *Encoding
