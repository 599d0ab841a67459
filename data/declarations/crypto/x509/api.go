package x509
import crypto "crypto"
import crypto_ecdsa "crypto/ecdsa"
import crypto_rsa "crypto/rsa"
import crypto_x509_pkix "crypto/x509/pkix"
import encoding_asn1 "encoding/asn1"
import encoding_pem "encoding/pem"
import io "io"
import math_big "math/big"
import net "net"
import net_url "net/url"
import time "time"
const CANotAuthorizedForExtKeyUsage InvalidReason = 9
const CANotAuthorizedForThisName InvalidReason = 2
const DSA PublicKeyAlgorithm = 2
const DSAWithSHA1 SignatureAlgorithm = 7
const DSAWithSHA256 SignatureAlgorithm = 8
const ECDSA PublicKeyAlgorithm = 3
const ECDSAWithSHA1 SignatureAlgorithm = 9
const ECDSAWithSHA256 SignatureAlgorithm = 10
const ECDSAWithSHA384 SignatureAlgorithm = 11
const ECDSAWithSHA512 SignatureAlgorithm = 12
const Ed25519 PublicKeyAlgorithm = 4
const Expired InvalidReason = 1
const ExtKeyUsageAny ExtKeyUsage = 0
const ExtKeyUsageClientAuth ExtKeyUsage = 2
const ExtKeyUsageCodeSigning ExtKeyUsage = 3
const ExtKeyUsageEmailProtection ExtKeyUsage = 4
const ExtKeyUsageIPSECEndSystem ExtKeyUsage = 5
const ExtKeyUsageIPSECTunnel ExtKeyUsage = 6
const ExtKeyUsageIPSECUser ExtKeyUsage = 7
const ExtKeyUsageMicrosoftCommercialCodeSigning ExtKeyUsage = 12
const ExtKeyUsageMicrosoftKernelCodeSigning ExtKeyUsage = 13
const ExtKeyUsageMicrosoftServerGatedCrypto ExtKeyUsage = 10
const ExtKeyUsageNetscapeServerGatedCrypto ExtKeyUsage = 11
const ExtKeyUsageOCSPSigning ExtKeyUsage = 9
const ExtKeyUsageServerAuth ExtKeyUsage = 1
const ExtKeyUsageTimeStamping ExtKeyUsage = 8
const IncompatibleUsage InvalidReason = 4
const KeyUsageCRLSign KeyUsage = 64
const KeyUsageCertSign KeyUsage = 32
const KeyUsageContentCommitment KeyUsage = 2
const KeyUsageDataEncipherment KeyUsage = 8
const KeyUsageDecipherOnly KeyUsage = 256
const KeyUsageDigitalSignature KeyUsage = 1
const KeyUsageEncipherOnly KeyUsage = 128
const KeyUsageKeyAgreement KeyUsage = 16
const KeyUsageKeyEncipherment KeyUsage = 4
const MD2WithRSA SignatureAlgorithm = 1
const MD5WithRSA SignatureAlgorithm = 2
const NameConstraintsWithoutSANs InvalidReason = 6
const NameMismatch InvalidReason = 5
const NoValidChains InvalidReason = 10
const NotAuthorizedToSign InvalidReason = 0
const PEMCipher3DES PEMCipher = 2
const PEMCipherAES128 PEMCipher = 3
const PEMCipherAES192 PEMCipher = 4
const PEMCipherAES256 PEMCipher = 5
const PEMCipherDES PEMCipher = 1
const PureEd25519 SignatureAlgorithm = 16
const RSA PublicKeyAlgorithm = 1
const SHA1WithRSA SignatureAlgorithm = 3
const SHA256WithRSA SignatureAlgorithm = 4
const SHA256WithRSAPSS SignatureAlgorithm = 13
const SHA384WithRSA SignatureAlgorithm = 5
const SHA384WithRSAPSS SignatureAlgorithm = 14
const SHA512WithRSA SignatureAlgorithm = 6
const SHA512WithRSAPSS SignatureAlgorithm = 15
const TooManyConstraints InvalidReason = 8
const TooManyIntermediates InvalidReason = 3
const UnconstrainedName InvalidReason = 7
const UnknownPublicKeyAlgorithm PublicKeyAlgorithm = 0
const UnknownSignatureAlgorithm SignatureAlgorithm = 0
func (ConstraintViolationError) Error() string
func (algo PublicKeyAlgorithm) String() string
func (algo SignatureAlgorithm) String() string
func (c *Certificate) CheckCRLSignature(crl *crypto_x509_pkix.CertificateList) error
func (c *Certificate) CheckSignature(algo SignatureAlgorithm, signed []byte, signature []byte) error
func (c *Certificate) CheckSignatureFrom(parent *Certificate) error
func (c *Certificate) CreateCRL(rand io.Reader, priv any, revokedCerts []crypto_x509_pkix.RevokedCertificate, now time.Time, expiry time.Time) (crlBytes []byte, err error)
func (c *Certificate) Equal(other *Certificate) bool
func (c *Certificate) Verify(opts VerifyOptions) ([][]*Certificate, error)
func (c *Certificate) VerifyHostname(h string) error
func (c *CertificateRequest) CheckSignature() error
func (e CertificateInvalidError) Error() string
func (e InsecureAlgorithmError) Error() string
func (e UnknownAuthorityError) Error() string
func (eku ExtKeyUsage) OID() OID
func (h HostnameError) Error() string
func (h UnhandledCriticalExtension) Error() string
func (i ExtKeyUsage) String() string
func (i KeyUsage) String() string
func (o *OID) UnmarshalBinary(b []byte) error
func (o *OID) UnmarshalText(text []byte) error
func (o OID) AppendBinary(b []byte) ([]byte, error)
func (o OID) AppendText(b []byte) ([]byte, error)
func (o OID) MarshalBinary() ([]byte, error)
func (o OID) MarshalText() ([]byte, error)
func (oid OID) Equal(other OID) bool
func (oid OID) EqualASN1OID(other encoding_asn1.ObjectIdentifier) bool
func (oid OID) String() string
func (rl *RevocationList) CheckSignatureFrom(parent *Certificate) error
func (s *CertPool) AddCert(cert *Certificate)
func (s *CertPool) AddCertWithConstraint(cert *Certificate, constraint func([]*Certificate) error)
func (s *CertPool) AppendCertsFromPEM(pemCerts []byte) (ok bool)
func (s *CertPool) Clone() *CertPool
func (s *CertPool) Equal(other *CertPool) bool
func (s *CertPool) Subjects() [][]byte
func (se SystemRootsError) Error() string
func (se SystemRootsError) Unwrap() error
func CreateCertificate(rand io.Reader, template *Certificate, parent *Certificate, pub any, priv any) ([]byte, error)
func CreateCertificateRequest(rand io.Reader, template *CertificateRequest, priv any) (csr []byte, err error)
func CreateRevocationList(rand io.Reader, template *RevocationList, issuer *Certificate, priv crypto.Signer) ([]byte, error)
func DecryptPEMBlock(b *encoding_pem.Block, password []byte) ([]byte, error)
func EncryptPEMBlock(rand io.Reader, blockType string, data []byte, password []byte, alg PEMCipher) (*encoding_pem.Block, error)
func IsEncryptedPEMBlock(b *encoding_pem.Block) bool
func MarshalECPrivateKey(key *crypto_ecdsa.PrivateKey) ([]byte, error)
func MarshalPKCS1PrivateKey(key *crypto_rsa.PrivateKey) []byte
func MarshalPKCS1PublicKey(key *crypto_rsa.PublicKey) []byte
func MarshalPKCS8PrivateKey(key any) ([]byte, error)
func MarshalPKIXPublicKey(pub any) ([]byte, error)
func NewCertPool() *CertPool
func OIDFromASN1OID(asn1OID encoding_asn1.ObjectIdentifier) (OID, error)
func OIDFromInts(oid []uint64) (OID, error)
func ParseCRL(crlBytes []byte) (*crypto_x509_pkix.CertificateList, error)
func ParseCertificate(der []byte) (*Certificate, error)
func ParseCertificateRequest(asn1Data []byte) (*CertificateRequest, error)
func ParseCertificates(der []byte) ([]*Certificate, error)
func ParseDERCRL(derBytes []byte) (*crypto_x509_pkix.CertificateList, error)
func ParseECPrivateKey(der []byte) (*crypto_ecdsa.PrivateKey, error)
func ParseOID(oid string) (OID, error)
func ParsePKCS1PrivateKey(der []byte) (*crypto_rsa.PrivateKey, error)
func ParsePKCS1PublicKey(der []byte) (*crypto_rsa.PublicKey, error)
func ParsePKCS8PrivateKey(der []byte) (key any, err error)
func ParsePKIXPublicKey(derBytes []byte) (pub any, err error)
func ParseRevocationList(der []byte) (*RevocationList, error)
func SetFallbackRoots(roots *CertPool)
func SystemCertPool() (*CertPool, error)
type CertPool struct{byName map[string][]int; lazyCerts []lazyCert; haveSum map[sum224]bool; systemPool bool}
type Certificate struct{Raw []byte; RawTBSCertificate []byte; RawSubjectPublicKeyInfo []byte; RawSubject []byte; RawIssuer []byte; Signature []byte; SignatureAlgorithm SignatureAlgorithm; PublicKeyAlgorithm PublicKeyAlgorithm; PublicKey any; Version int; SerialNumber *math_big.Int; Issuer crypto_x509_pkix.Name; Subject crypto_x509_pkix.Name; NotBefore time.Time; NotAfter time.Time; KeyUsage KeyUsage; Extensions []crypto_x509_pkix.Extension; ExtraExtensions []crypto_x509_pkix.Extension; UnhandledCriticalExtensions []encoding_asn1.ObjectIdentifier; ExtKeyUsage []ExtKeyUsage; UnknownExtKeyUsage []encoding_asn1.ObjectIdentifier; BasicConstraintsValid bool; IsCA bool; MaxPathLen int; MaxPathLenZero bool; SubjectKeyId []byte; AuthorityKeyId []byte; OCSPServer []string; IssuingCertificateURL []string; DNSNames []string; EmailAddresses []string; IPAddresses []net.IP; URIs []*net_url.URL; PermittedDNSDomainsCritical bool; PermittedDNSDomains []string; ExcludedDNSDomains []string; PermittedIPRanges []*net.IPNet; ExcludedIPRanges []*net.IPNet; PermittedEmailAddresses []string; ExcludedEmailAddresses []string; PermittedURIDomains []string; ExcludedURIDomains []string; CRLDistributionPoints []string; PolicyIdentifiers []encoding_asn1.ObjectIdentifier; Policies []OID; InhibitAnyPolicy int; InhibitAnyPolicyZero bool; InhibitPolicyMapping int; InhibitPolicyMappingZero bool; RequireExplicitPolicy int; RequireExplicitPolicyZero bool; PolicyMappings []PolicyMapping}
type CertificateInvalidError struct{Cert *Certificate; Reason InvalidReason; Detail string}
type CertificateRequest struct{Raw []byte; RawTBSCertificateRequest []byte; RawSubjectPublicKeyInfo []byte; RawSubject []byte; Version int; Signature []byte; SignatureAlgorithm SignatureAlgorithm; PublicKeyAlgorithm PublicKeyAlgorithm; PublicKey any; Subject crypto_x509_pkix.Name; Attributes []crypto_x509_pkix.AttributeTypeAndValueSET; Extensions []crypto_x509_pkix.Extension; ExtraExtensions []crypto_x509_pkix.Extension; DNSNames []string; EmailAddresses []string; IPAddresses []net.IP; URIs []*net_url.URL}
type ConstraintViolationError struct{}
type ExtKeyUsage int
type HostnameError struct{Certificate *Certificate; Host string}
type InsecureAlgorithmError int
type InvalidReason int
type KeyUsage int
type OID struct{der []byte}
type PEMCipher int
type PolicyMapping struct{IssuerDomainPolicy OID; SubjectDomainPolicy OID}
type PublicKeyAlgorithm int
type RevocationList struct{Raw []byte; RawTBSRevocationList []byte; RawIssuer []byte; Issuer crypto_x509_pkix.Name; AuthorityKeyId []byte; Signature []byte; SignatureAlgorithm SignatureAlgorithm; RevokedCertificateEntries []RevocationListEntry; RevokedCertificates []crypto_x509_pkix.RevokedCertificate; Number *math_big.Int; ThisUpdate time.Time; NextUpdate time.Time; Extensions []crypto_x509_pkix.Extension; ExtraExtensions []crypto_x509_pkix.Extension}
type RevocationListEntry struct{Raw []byte; SerialNumber *math_big.Int; RevocationTime time.Time; ReasonCode int; Extensions []crypto_x509_pkix.Extension; ExtraExtensions []crypto_x509_pkix.Extension}
type SignatureAlgorithm int
type SystemRootsError struct{Err error}
type UnhandledCriticalExtension struct{}
type UnknownAuthorityError struct{Cert *Certificate; hintErr error; hintCert *Certificate}
type VerifyOptions struct{DNSName string; Intermediates *CertPool; Roots *CertPool; CurrentTime time.Time; KeyUsages []ExtKeyUsage; MaxConstraintComparisions int; CertificatePolicies []OID; inhibitPolicyMapping bool; requireExplicitPolicy bool; inhibitAnyPolicy bool}
type lazyCert struct{rawSubject []byte; constraint func([]*Certificate) error; getCert func() (*Certificate, error)}
type sum224 [28]byte
var ErrUnsupportedAlgorithm error
var IncorrectPasswordError error
