package hpke
import crypto "crypto"
import crypto_cipher "crypto/cipher"
import crypto_ecdh "crypto/ecdh"
func (r *Recipient) Export(exporterContext string, length int) ([]byte, error)
func (r *Recipient) Open(aad []byte, ciphertext []byte) ([]byte, error)
func (s *Sender) Export(exporterContext string, length int) ([]byte, error)
func (s *Sender) Seal(aad []byte, plaintext []byte) ([]byte, error)
func AES128GCM() AEAD
func AES256GCM() AEAD
func ChaCha20Poly1305() AEAD
func DHKEM(curve crypto_ecdh.Curve) KEM
func ExportOnly() AEAD
func HKDFSHA256() KDF
func HKDFSHA384() KDF
func HKDFSHA512() KDF
func MLKEM1024() KEM
func MLKEM1024P384() KEM
func MLKEM768() KEM
func MLKEM768P256() KEM
func MLKEM768X25519() KEM
func NewAEAD(id uint16) (AEAD, error)
func NewDHKEMPrivateKey(priv crypto_ecdh.KeyExchanger) (PrivateKey, error)
func NewDHKEMPublicKey(pub *crypto_ecdh.PublicKey) (PublicKey, error)
func NewHybridPrivateKey(pq crypto.Decapsulator, t crypto_ecdh.KeyExchanger) (PrivateKey, error)
func NewHybridPublicKey(pq crypto.Encapsulator, t *crypto_ecdh.PublicKey) (PublicKey, error)
func NewKDF(id uint16) (KDF, error)
func NewKEM(id uint16) (KEM, error)
func NewMLKEMPrivateKey(priv crypto.Decapsulator) (PrivateKey, error)
func NewMLKEMPublicKey(pub crypto.Encapsulator) (PublicKey, error)
func NewRecipient(enc []byte, k PrivateKey, kdf KDF, aead AEAD, info []byte) (*Recipient, error)
func NewSender(pk PublicKey, kdf KDF, aead AEAD, info []byte) (enc []byte, s *Sender, err error)
func Open(k PrivateKey, kdf KDF, aead AEAD, info []byte, ciphertext []byte) ([]byte, error)
func SHAKE128() KDF
func SHAKE256() KDF
func Seal(pk PublicKey, kdf KDF, aead AEAD, info []byte, plaintext []byte) ([]byte, error)
type AEAD interface{ID() uint16; aead(key []byte) (crypto_cipher.AEAD, error); keySize() int; nonceSize() int}
type KDF interface{ID() uint16; labeledDerive(suiteID []byte, inputKey []byte, label string, context []byte, length uint16) ([]byte, error); labeledExpand(suiteID []byte, randomKey []byte, label string, info []byte, length uint16) ([]byte, error); labeledExtract(suiteID []byte, salt []byte, label string, inputKey []byte) ([]byte, error); oneStage() bool; size() int}
type KEM interface{DeriveKeyPair(ikm []byte) (PrivateKey, error); GenerateKey() (PrivateKey, error); ID() uint16; NewPrivateKey([]byte) (PrivateKey, error); NewPublicKey([]byte) (PublicKey, error); encSize() int}
type PrivateKey interface{Bytes() ([]byte, error); KEM() KEM; PublicKey() PublicKey; decap(enc []byte) (sharedSecret []byte, err error)}
type PublicKey interface{Bytes() []byte; KEM() KEM; encap() (sharedSecret []byte, enc []byte, err error)}
type Recipient struct{*context}
type Sender struct{*context}
type context struct{suiteID []byte; export func(string, uint16) ([]byte, error); aead crypto_cipher.AEAD; baseNonce []byte; seqNum uint64}
