package tls
import bytes "bytes"
import context "context"
import crypto "crypto"
import crypto_x509 "crypto/x509"
import hash "hash"
import io "io"
import net "net"
import sync "sync"
import sync_atomic "sync/atomic"
import time "time"
const CurveP256 CurveID = 23
const CurveP384 CurveID = 24
const CurveP521 CurveID = 25
const ECDSAWithP256AndSHA256 SignatureScheme = 1027
const ECDSAWithP384AndSHA384 SignatureScheme = 1283
const ECDSAWithP521AndSHA512 SignatureScheme = 1539
const ECDSAWithSHA1 SignatureScheme = 515
const Ed25519 SignatureScheme = 2055
const NoClientCert ClientAuthType = 0
const PKCS1WithSHA1 SignatureScheme = 513
const PKCS1WithSHA256 SignatureScheme = 1025
const PKCS1WithSHA384 SignatureScheme = 1281
const PKCS1WithSHA512 SignatureScheme = 1537
const PSSWithSHA256 SignatureScheme = 2052
const PSSWithSHA384 SignatureScheme = 2053
const PSSWithSHA512 SignatureScheme = 2054
const QUICEncryptionLevelApplication QUICEncryptionLevel = 3
const QUICEncryptionLevelEarly QUICEncryptionLevel = 1
const QUICEncryptionLevelHandshake QUICEncryptionLevel = 2
const QUICEncryptionLevelInitial QUICEncryptionLevel = 0
const QUICErrorEvent QUICEventKind = 10
const QUICHandshakeDone QUICEventKind = 7
const QUICNoEvent QUICEventKind = 0
const QUICRejectedEarlyData QUICEventKind = 6
const QUICResumeSession QUICEventKind = 8
const QUICSetReadSecret QUICEventKind = 1
const QUICSetWriteSecret QUICEventKind = 2
const QUICStoreSession QUICEventKind = 9
const QUICTransportParameters QUICEventKind = 4
const QUICTransportParametersRequired QUICEventKind = 5
const QUICWriteData QUICEventKind = 3
const RenegotiateFreelyAsClient RenegotiationSupport = 2
const RenegotiateNever RenegotiationSupport = 0
const RenegotiateOnceAsClient RenegotiationSupport = 1
const RequestClientCert ClientAuthType = 1
const RequireAndVerifyClientCert ClientAuthType = 4
const RequireAnyClientCert ClientAuthType = 2
const SecP256r1MLKEM768 CurveID = 4587
const SecP384r1MLKEM1024 CurveID = 4589
const TLS_AES_128_GCM_SHA256 uint16 = 4865
const TLS_AES_256_GCM_SHA384 uint16 = 4866
const TLS_CHACHA20_POLY1305_SHA256 uint16 = 4867
const TLS_ECDHE_ECDSA_WITH_AES_128_CBC_SHA uint16 = 49161
const TLS_ECDHE_ECDSA_WITH_AES_128_CBC_SHA256 uint16 = 49187
const TLS_ECDHE_ECDSA_WITH_AES_128_GCM_SHA256 uint16 = 49195
const TLS_ECDHE_ECDSA_WITH_AES_256_CBC_SHA uint16 = 49162
const TLS_ECDHE_ECDSA_WITH_AES_256_GCM_SHA384 uint16 = 49196
const TLS_ECDHE_ECDSA_WITH_CHACHA20_POLY1305 uint16 = 52393
const TLS_ECDHE_ECDSA_WITH_CHACHA20_POLY1305_SHA256 uint16 = 52393
const TLS_ECDHE_ECDSA_WITH_RC4_128_SHA uint16 = 49159
const TLS_ECDHE_RSA_WITH_3DES_EDE_CBC_SHA uint16 = 49170
const TLS_ECDHE_RSA_WITH_AES_128_CBC_SHA uint16 = 49171
const TLS_ECDHE_RSA_WITH_AES_128_CBC_SHA256 uint16 = 49191
const TLS_ECDHE_RSA_WITH_AES_128_GCM_SHA256 uint16 = 49199
const TLS_ECDHE_RSA_WITH_AES_256_CBC_SHA uint16 = 49172
const TLS_ECDHE_RSA_WITH_AES_256_GCM_SHA384 uint16 = 49200
const TLS_ECDHE_RSA_WITH_CHACHA20_POLY1305 uint16 = 52392
const TLS_ECDHE_RSA_WITH_CHACHA20_POLY1305_SHA256 uint16 = 52392
const TLS_ECDHE_RSA_WITH_RC4_128_SHA uint16 = 49169
const TLS_FALLBACK_SCSV uint16 = 22016
const TLS_RSA_WITH_3DES_EDE_CBC_SHA uint16 = 10
const TLS_RSA_WITH_AES_128_CBC_SHA uint16 = 47
const TLS_RSA_WITH_AES_128_CBC_SHA256 uint16 = 60
const TLS_RSA_WITH_AES_128_GCM_SHA256 uint16 = 156
const TLS_RSA_WITH_AES_256_CBC_SHA uint16 = 53
const TLS_RSA_WITH_AES_256_GCM_SHA384 uint16 = 157
const TLS_RSA_WITH_RC4_128_SHA uint16 = 5
const VerifyClientCertIfGiven ClientAuthType = 3
const VersionSSL30 = 768
const VersionTLS10 = 769
const VersionTLS11 = 770
const VersionTLS12 = 771
const VersionTLS13 = 772
const X25519 CurveID = 29
const X25519MLKEM768 CurveID = 4588
func (c *CertificateRequestInfo) Context() context.Context
func (c *ClientHelloInfo) Context() context.Context
func (c *Config) BuildNameToCertificate()
func (c *Config) Clone() *Config
func (c *Config) DecryptTicket(identity []byte, cs ConnectionState) (*SessionState, error)
func (c *Config) EncryptTicket(cs ConnectionState, ss *SessionState) ([]byte, error)
func (c *Config) SetSessionTicketKeys(keys [][32]byte)
func (c *Conn) Close() error
func (c *Conn) CloseWrite() error
func (c *Conn) ConnectionState() ConnectionState
func (c *Conn) Handshake() error
func (c *Conn) HandshakeContext(ctx context.Context) error
func (c *Conn) LocalAddr() net.Addr
func (c *Conn) NetConn() net.Conn
func (c *Conn) OCSPResponse() []byte
func (c *Conn) Read(b []byte) (int, error)
func (c *Conn) RemoteAddr() net.Addr
func (c *Conn) SetDeadline(t time.Time) error
func (c *Conn) SetReadDeadline(t time.Time) error
func (c *Conn) SetWriteDeadline(t time.Time) error
func (c *Conn) VerifyHostname(host string) error
func (c *Conn) Write(b []byte) (int, error)
func (chi *ClientHelloInfo) SupportsCertificate(c *Certificate) error
func (cri *CertificateRequestInfo) SupportsCertificate(c *Certificate) error
func (cs *ClientSessionState) ResumptionState() (ticket []byte, state *SessionState, err error)
func (cs *ConnectionState) ExportKeyingMaterial(label string, context []byte, length int) ([]byte, error)
func (d *Dialer) Dial(network string, addr string) (net.Conn, error)
func (d *Dialer) DialContext(ctx context.Context, network string, addr string) (net.Conn, error)
func (e *CertificateVerificationError) Error() string
func (e *CertificateVerificationError) Unwrap() error
func (e *ECHRejectionError) Error() string
func (e AlertError) Error() string
func (e RecordHeaderError) Error() string
func (i ClientAuthType) String() string
func (i CurveID) String() string
func (i SignatureScheme) String() string
func (l QUICEncryptionLevel) String() string
func (q *QUICConn) Close() error
func (q *QUICConn) ConnectionState() ConnectionState
func (q *QUICConn) HandleData(level QUICEncryptionLevel, data []byte) error
func (q *QUICConn) NextEvent() QUICEvent
func (q *QUICConn) SendSessionTicket(opts QUICSessionTicketOptions) error
func (q *QUICConn) SetTransportParameters(params []byte)
func (q *QUICConn) Start(ctx context.Context) error
func (q *QUICConn) StoreSession(session *SessionState) error
func (s *SessionState) Bytes() ([]byte, error)
func CipherSuiteName(id uint16) string
func CipherSuites() []*CipherSuite
func Client(conn net.Conn, config *Config) *Conn
func Dial(network string, addr string, config *Config) (*Conn, error)
func DialWithDialer(dialer *net.Dialer, network string, addr string, config *Config) (*Conn, error)
func InsecureCipherSuites() []*CipherSuite
func Listen(network string, laddr string, config *Config) (net.Listener, error)
func LoadX509KeyPair(certFile string, keyFile string) (Certificate, error)
func NewLRUClientSessionCache(capacity int) ClientSessionCache
func NewListener(inner net.Listener, config *Config) net.Listener
func NewResumptionState(ticket []byte, state *SessionState) (*ClientSessionState, error)
func ParseSessionState(data []byte) (*SessionState, error)
func QUICClient(config *QUICConfig) *QUICConn
func QUICServer(config *QUICConfig) *QUICConn
func Server(conn net.Conn, config *Config) *Conn
func VersionName(version uint16) string
func X509KeyPair(certPEMBlock []byte, keyPEMBlock []byte) (Certificate, error)
type AlertError uint8
type Certificate struct{Certificate [][]byte; PrivateKey crypto.PrivateKey; SupportedSignatureAlgorithms []SignatureScheme; OCSPStaple []byte; SignedCertificateTimestamps [][]byte; Leaf *crypto_x509.Certificate}
type CertificateRequestInfo struct{AcceptableCAs [][]byte; SignatureSchemes []SignatureScheme; Version uint16; ctx context.Context}
type CertificateVerificationError struct{UnverifiedCertificates []*crypto_x509.Certificate; Err error}
type CipherSuite struct{ID uint16; Name string; SupportedVersions []uint16; Insecure bool}
type ClientAuthType int
type ClientHelloInfo struct{CipherSuites []uint16; ServerName string; SupportedCurves []CurveID; SupportedPoints []uint8; SignatureSchemes []SignatureScheme; SupportedProtos []string; SupportedVersions []uint16; Extensions []uint16; Conn net.Conn; HelloRetryRequest bool; config *Config; ctx context.Context}
type ClientSessionCache interface{Get(sessionKey string) (session *ClientSessionState, ok bool); Put(sessionKey string, cs *ClientSessionState)}
type ClientSessionState struct{session *SessionState}
type Config struct{Rand io.Reader; Time func() time.Time; Certificates []Certificate; NameToCertificate map[string]*Certificate; GetCertificate func(*ClientHelloInfo) (*Certificate, error); GetClientCertificate func(*CertificateRequestInfo) (*Certificate, error); GetConfigForClient func(*ClientHelloInfo) (*Config, error); VerifyPeerCertificate func(rawCerts [][]byte, verifiedChains [][]*crypto_x509.Certificate) error; VerifyConnection func(ConnectionState) error; RootCAs *crypto_x509.CertPool; NextProtos []string; ServerName string; ClientAuth ClientAuthType; ClientCAs *crypto_x509.CertPool; InsecureSkipVerify bool; CipherSuites []uint16; PreferServerCipherSuites bool; SessionTicketsDisabled bool; SessionTicketKey [32]byte; ClientSessionCache ClientSessionCache; UnwrapSession func(identity []byte, cs ConnectionState) (*SessionState, error); WrapSession func(ConnectionState, *SessionState) ([]byte, error); MinVersion uint16; MaxVersion uint16; CurvePreferences []CurveID; DynamicRecordSizingDisabled bool; Renegotiation RenegotiationSupport; KeyLogWriter io.Writer; EncryptedClientHelloConfigList []byte; EncryptedClientHelloRejectionVerify func(ConnectionState) error; GetEncryptedClientHelloKeys func(*ClientHelloInfo) ([]EncryptedClientHelloKey, error); EncryptedClientHelloKeys []EncryptedClientHelloKey; mutex sync.RWMutex; sessionTicketKeys []ticketKey; autoSessionTicketKeys []ticketKey}
type Conn struct{conn net.Conn; isClient bool; handshakeFn func(context.Context) error; quic *quicState; isHandshakeComplete sync_atomic.Bool; handshakeMutex sync.Mutex; handshakeErr error; vers uint16; haveVers bool; config *Config; handshakes int; extMasterSecret bool; didResume bool; didHRR bool; cipherSuite uint16; curveID CurveID; peerSigAlg SignatureScheme; ocspResponse []byte; scts [][]byte; peerCertificates []*crypto_x509.Certificate; verifiedChains [][]*crypto_x509.Certificate; serverName string; secureRenegotiation bool; ekm func(label string, context []byte, length int) ([]byte, error); resumptionSecret []byte; echAccepted bool; ticketKeys []ticketKey; clientFinishedIsFirst bool; closeNotifyErr error; closeNotifySent bool; clientFinished [12]byte; serverFinished [12]byte; clientProtocol string; in halfConn; out halfConn; rawInput bytes.Buffer; input bytes.Reader; hand bytes.Buffer; buffering bool; sendBuf []byte; bytesSent int64; packetsSent int64; retryCount int; activeCall sync_atomic.Int32; tmp [16]byte}
type ConnectionState struct{Version uint16; HandshakeComplete bool; DidResume bool; CipherSuite uint16; CurveID CurveID; NegotiatedProtocol string; NegotiatedProtocolIsMutual bool; ServerName string; PeerCertificates []*crypto_x509.Certificate; VerifiedChains [][]*crypto_x509.Certificate; SignedCertificateTimestamps [][]byte; OCSPResponse []byte; TLSUnique []byte; ECHAccepted bool; HelloRetryRequest bool; ekm func(label string, context []byte, length int) ([]byte, error); testingOnlyPeerSignatureAlgorithm SignatureScheme}
type CurveID uint16
type Dialer struct{NetDialer *net.Dialer; Config *Config}
type ECHRejectionError struct{RetryConfigList []byte}
type EncryptedClientHelloKey struct{Config []byte; PrivateKey []byte; SendAsRetry bool}
type QUICConfig struct{TLSConfig *Config; EnableSessionEvents bool}
type QUICConn struct{conn *Conn; sessionTicketSent bool}
type QUICEncryptionLevel int
type QUICEvent struct{Kind QUICEventKind; Level QUICEncryptionLevel; Data []byte; Suite uint16; SessionState *SessionState; Err error}
type QUICEventKind int
type QUICSessionTicketOptions struct{EarlyData bool; Extra [][]byte}
type RecordHeaderError struct{Msg string; RecordHeader [5]byte; Conn net.Conn}
type RenegotiationSupport int
type SessionState struct{Extra [][]byte; EarlyData bool; version uint16; isClient bool; cipherSuite uint16; createdAt uint64; secret []byte; extMasterSecret bool; peerCertificates []*crypto_x509.Certificate; ocspResponse []byte; scts [][]byte; verifiedChains [][]*crypto_x509.Certificate; alpnProtocol string; useBy uint64; ageAdd uint32; ticket []byte; curveID CurveID}
type SignatureScheme uint16
type halfConn struct{sync.Mutex; err error; version uint16; cipher any; mac hash.Hash; seq [8]byte; scratchBuf [13]byte; nextCipher any; nextMac hash.Hash; level QUICEncryptionLevel; trafficSecret []byte}
type quicState struct{events []QUICEvent; nextEvent int; eventArr [8]QUICEvent; started bool; signalc chan struct{}; blockedc chan struct{}; ctx context.Context; cancel context.CancelFunc; waitingForDrain bool; errorReturned bool; readbuf []byte; transportParams []byte; enableSessionEvents bool}
type ticketKey struct{aesKey [16]byte; hmacKey [16]byte; created time.Time}
