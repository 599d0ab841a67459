//go:build windows

package syscall
import sync "sync"
import unsafe "unsafe"
const AF_INET6 = 23
const AF_NETBIOS = 17
const AI_CANONNAME = 2
const AI_NUMERICHOST = 4
const AI_PASSIVE = 1
const APPLICATION_ERROR = 536870912
const AUTHTYPE_CLIENT = 1
const AUTHTYPE_SERVER = 2
const BASE_PROTOCOL = 1
const CERT_CHAIN_POLICY_AUTHENTICODE = 2
const CERT_CHAIN_POLICY_AUTHENTICODE_TS = 3
const CERT_CHAIN_POLICY_BASE = 1
const CERT_CHAIN_POLICY_BASIC_CONSTRAINTS = 5
const CERT_CHAIN_POLICY_EV = 8
const CERT_CHAIN_POLICY_MICROSOFT_ROOT = 7
const CERT_CHAIN_POLICY_NT_AUTH = 6
const CERT_CHAIN_POLICY_SSL = 4
const CERT_E_CN_NO_MATCH = 2148204815
const CERT_E_EXPIRED = 2148204801
const CERT_E_PURPOSE = 2148204806
const CERT_E_ROLE = 2148204803
const CERT_E_UNTRUSTEDROOT = 2148204809
const CERT_STORE_ADD_ALWAYS = 4
const CERT_STORE_DEFER_CLOSE_UNTIL_LAST_FREE_FLAG = 4
const CERT_STORE_PROV_MEMORY = 2
const CERT_TRUST_HAS_EXCLUDED_NAME_CONSTRAINT = 32768
const CERT_TRUST_HAS_NOT_DEFINED_NAME_CONSTRAINT = 8192
const CERT_TRUST_HAS_NOT_PERMITTED_NAME_CONSTRAINT = 16384
const CERT_TRUST_HAS_NOT_SUPPORTED_CRITICAL_EXT = 134217728
const CERT_TRUST_HAS_NOT_SUPPORTED_NAME_CONSTRAINT = 4096
const CERT_TRUST_INVALID_BASIC_CONSTRAINTS = 1024
const CERT_TRUST_INVALID_EXTENSION = 256
const CERT_TRUST_INVALID_NAME_CONSTRAINTS = 2048
const CERT_TRUST_INVALID_POLICY_CONSTRAINTS = 512
const CERT_TRUST_IS_CYCLIC = 128
const CERT_TRUST_IS_EXPLICIT_DISTRUST = 67108864
const CERT_TRUST_IS_NOT_SIGNATURE_VALID = 8
const CERT_TRUST_IS_NOT_TIME_VALID = 1
const CERT_TRUST_IS_NOT_VALID_FOR_USAGE = 16
const CERT_TRUST_IS_OFFLINE_REVOCATION = 16777216
const CERT_TRUST_IS_REVOKED = 4
const CERT_TRUST_IS_UNTRUSTED_ROOT = 32
const CERT_TRUST_NO_ERROR = 0
const CERT_TRUST_NO_ISSUANCE_CHAIN_POLICY = 33554432
const CERT_TRUST_REVOCATION_STATUS_UNKNOWN = 64
const CREATE_ALWAYS = 2
const CREATE_NEW = 1
const CREATE_NEW_PROCESS_GROUP = 512
const CREATE_UNICODE_ENVIRONMENT = 1024
const CRYPT_DEFAULT_CONTAINER_OPTIONAL = 128
const CRYPT_DELETEKEYSET = 16
const CRYPT_MACHINE_KEYSET = 32
const CRYPT_NEWKEYSET = 8
const CRYPT_SILENT = 64
const CRYPT_VERIFYCONTEXT = 4026531840
const CTRL_BREAK_EVENT = 1
const CTRL_CLOSE_EVENT = 2
const CTRL_C_EVENT = 0
const CTRL_LOGOFF_EVENT = 5
const CTRL_SHUTDOWN_EVENT = 6
const DNS_INFO_NO_RECORDS = 9501
const DNS_TYPE_A = 1
const DNS_TYPE_A6 = 38
const DNS_TYPE_AAAA = 28
const DNS_TYPE_ADDRS = 248
const DNS_TYPE_AFSDB = 18
const DNS_TYPE_ALL = 255
const DNS_TYPE_ANY = 255
const DNS_TYPE_ATMA = 34
const DNS_TYPE_AXFR = 252
const DNS_TYPE_CERT = 37
const DNS_TYPE_CNAME = 5
const DNS_TYPE_DHCID = 49
const DNS_TYPE_DNAME = 39
const DNS_TYPE_DNSKEY = 48
const DNS_TYPE_DS = 43
const DNS_TYPE_EID = 31
const DNS_TYPE_GID = 102
const DNS_TYPE_GPOS = 27
const DNS_TYPE_HINFO = 13
const DNS_TYPE_ISDN = 20
const DNS_TYPE_IXFR = 251
const DNS_TYPE_KEY = 25
const DNS_TYPE_KX = 36
const DNS_TYPE_LOC = 29
const DNS_TYPE_MAILA = 254
const DNS_TYPE_MAILB = 253
const DNS_TYPE_MB = 7
const DNS_TYPE_MD = 3
const DNS_TYPE_MF = 4
const DNS_TYPE_MG = 8
const DNS_TYPE_MINFO = 14
const DNS_TYPE_MR = 9
const DNS_TYPE_MX = 15
const DNS_TYPE_NAPTR = 35
const DNS_TYPE_NBSTAT = 65281
const DNS_TYPE_NIMLOC = 32
const DNS_TYPE_NS = 2
const DNS_TYPE_NSAP = 22
const DNS_TYPE_NSAPPTR = 23
const DNS_TYPE_NSEC = 47
const DNS_TYPE_NULL = 10
const DNS_TYPE_NXT = 30
const DNS_TYPE_OPT = 41
const DNS_TYPE_PTR = 12
const DNS_TYPE_PX = 26
const DNS_TYPE_RP = 17
const DNS_TYPE_RRSIG = 46
const DNS_TYPE_RT = 21
const DNS_TYPE_SIG = 24
const DNS_TYPE_SINK = 40
const DNS_TYPE_SOA = 6
const DNS_TYPE_SRV = 33
const DNS_TYPE_TEXT = 16
const DNS_TYPE_TKEY = 249
const DNS_TYPE_TSIG = 250
const DNS_TYPE_UID = 101
const DNS_TYPE_UINFO = 100
const DNS_TYPE_UNSPEC = 103
const DNS_TYPE_WINS = 65281
const DNS_TYPE_WINSR = 65282
const DNS_TYPE_WKS = 11
const DNS_TYPE_X25 = 19
const DUPLICATE_CLOSE_SOURCE = 1
const DUPLICATE_SAME_ACCESS = 2
const DnsSectionAdditional = 3
const DnsSectionAnswer = 1
const DnsSectionAuthority = 2
const DnsSectionQuestion = 0
const E2BIG Errno = 536870912
const EACCES Errno = 536870913
const EADDRINUSE Errno = 536870914
const EADDRNOTAVAIL Errno = 536870915
const EADV Errno = 536870916
const EAFNOSUPPORT Errno = 536870917
const EAGAIN Errno = 536870918
const EALREADY Errno = 536870919
const EBADE Errno = 536870920
const EBADF Errno = 536870921
const EBADFD Errno = 536870922
const EBADMSG Errno = 536870923
const EBADR Errno = 536870924
const EBADRQC Errno = 536870925
const EBADSLT Errno = 536870926
const EBFONT Errno = 536870927
const EBUSY Errno = 536870928
const ECANCELED Errno = 536870929
const ECHILD Errno = 536870930
const ECHRNG Errno = 536870931
const ECOMM Errno = 536870932
const ECONNABORTED Errno = 536870933
const ECONNREFUSED Errno = 536870934
const ECONNRESET Errno = 536870935
const EDEADLK Errno = 536870936
const EDEADLOCK Errno = 536870937
const EDESTADDRREQ Errno = 536870938
const EDOM Errno = 536870939
const EDOTDOT Errno = 536870940
const EDQUOT Errno = 536870941
const EEXIST Errno = 536870942
const EFAULT Errno = 536870943
const EFBIG Errno = 536870944
const EHOSTDOWN Errno = 536870945
const EHOSTUNREACH Errno = 536870946
const EIDRM Errno = 536870947
const EILSEQ Errno = 536870948
const EINPROGRESS Errno = 536870949
const EINTR Errno = 536870950
const EINVAL Errno = 536870951
const EIO Errno = 536870952
const EISCONN Errno = 536870953
const EISDIR Errno = 536870954
const EISNAM Errno = 536870955
const EKEYEXPIRED Errno = 536870956
const EKEYREJECTED Errno = 536870957
const EKEYREVOKED Errno = 536870958
const EL2HLT Errno = 536870959
const EL2NSYNC Errno = 536870960
const EL3HLT Errno = 536870961
const EL3RST Errno = 536870962
const ELIBACC Errno = 536870963
const ELIBBAD Errno = 536870964
const ELIBEXEC Errno = 536870965
const ELIBMAX Errno = 536870966
const ELIBSCN Errno = 536870967
const ELNRNG Errno = 536870968
const ELOOP Errno = 536870969
const EMEDIUMTYPE Errno = 536870970
const EMFILE Errno = 536870971
const EMLINK Errno = 536870972
const EMSGSIZE Errno = 536870973
const EMULTIHOP Errno = 536870974
const ENAMETOOLONG Errno = 536870975
const ENAVAIL Errno = 536870976
const ENETDOWN Errno = 536870977
const ENETRESET Errno = 536870978
const ENETUNREACH Errno = 536870979
const ENFILE Errno = 536870980
const ENOANO Errno = 536870981
const ENOBUFS Errno = 536870982
const ENOCSI Errno = 536870983
const ENODATA Errno = 536870984
const ENODEV Errno = 536870985
const ENOEXEC Errno = 536870986
const ENOKEY Errno = 536870987
const ENOLCK Errno = 536870988
const ENOLINK Errno = 536870989
const ENOMEDIUM Errno = 536870990
const ENOMEM Errno = 536870991
const ENOMSG Errno = 536870992
const ENONET Errno = 536870993
const ENOPKG Errno = 536870994
const ENOPROTOOPT Errno = 536870995
const ENOSPC Errno = 536870996
const ENOSR Errno = 536870997
const ENOSTR Errno = 536870998
const ENOSYS Errno = 536870999
const ENOTBLK Errno = 536871000
const ENOTCONN Errno = 536871001
const ENOTDIR Errno = 3
const ENOTEMPTY Errno = 536871002
const ENOTNAM Errno = 536871003
const ENOTRECOVERABLE Errno = 536871004
const ENOTSOCK Errno = 536871005
const ENOTSUP Errno = 536871006
const ENOTTY Errno = 536871007
const ENOTUNIQ Errno = 536871008
const ENXIO Errno = 536871009
const EOPNOTSUPP Errno = 536871010
const EOVERFLOW Errno = 536871011
const EOWNERDEAD Errno = 536871012
const EPERM Errno = 536871013
const EPFNOSUPPORT Errno = 536871014
const EPIPE Errno = 536871015
const EPROTO Errno = 536871016
const EPROTONOSUPPORT Errno = 536871017
const EPROTOTYPE Errno = 536871018
const ERANGE Errno = 536871019
const EREMCHG Errno = 536871020
const EREMOTE Errno = 536871021
const EREMOTEIO Errno = 536871022
const ERESTART Errno = 536871023
const EROFS Errno = 536871024
const ERROR_ACCESS_DENIED Errno = 5
const ERROR_ALREADY_EXISTS Errno = 183
const ERROR_BROKEN_PIPE Errno = 109
const ERROR_BUFFER_OVERFLOW Errno = 111
const ERROR_DIR_NOT_EMPTY Errno = 145
const ERROR_ENVVAR_NOT_FOUND Errno = 203
const ERROR_FILE_EXISTS Errno = 80
const ERROR_FILE_NOT_FOUND Errno = 2
const ERROR_HANDLE_EOF Errno = 38
const ERROR_INSUFFICIENT_BUFFER Errno = 122
const ERROR_IO_PENDING Errno = 997
const ERROR_MOD_NOT_FOUND Errno = 126
const ERROR_MORE_DATA Errno = 234
const ERROR_NETNAME_DELETED Errno = 64
const ERROR_NOT_FOUND Errno = 1168
const ERROR_NO_MORE_FILES Errno = 18
const ERROR_OPERATION_ABORTED Errno = 995
const ERROR_PATH_NOT_FOUND Errno = 3
const ERROR_PRIVILEGE_NOT_HELD Errno = 1314
const ERROR_PROC_NOT_FOUND Errno = 127
const ESHUTDOWN Errno = 536871025
const ESOCKTNOSUPPORT Errno = 536871026
const ESPIPE Errno = 536871027
const ESRCH Errno = 536871028
const ESRMNT Errno = 536871029
const ESTALE Errno = 536871030
const ESTRPIPE Errno = 536871031
const ETIME Errno = 536871032
const ETIMEDOUT Errno = 536871033
const ETOOMANYREFS Errno = 536871034
const ETXTBSY Errno = 536871035
const EUCLEAN Errno = 536871036
const EUNATCH Errno = 536871037
const EUSERS Errno = 536871038
const EWINDOWS Errno = 536871042
const EWOULDBLOCK Errno = 536871039
const EXDEV Errno = 536871040
const EXFULL Errno = 536871041
const FILE_ACTION_ADDED = 1
const FILE_ACTION_MODIFIED = 3
const FILE_ACTION_REMOVED = 2
const FILE_ACTION_RENAMED_NEW_NAME = 5
const FILE_ACTION_RENAMED_OLD_NAME = 4
const FILE_APPEND_DATA = 4
const FILE_ATTRIBUTE_ARCHIVE = 32
const FILE_ATTRIBUTE_DIRECTORY = 16
const FILE_ATTRIBUTE_HIDDEN = 2
const FILE_ATTRIBUTE_NORMAL = 128
const FILE_ATTRIBUTE_READONLY = 1
const FILE_ATTRIBUTE_REPARSE_POINT = 1024
const FILE_ATTRIBUTE_SYSTEM = 4
const FILE_BEGIN = 0
const FILE_CURRENT = 1
const FILE_END = 2
const FILE_FLAG_BACKUP_SEMANTICS = 33554432
const FILE_FLAG_OPEN_REPARSE_POINT = 2097152
const FILE_FLAG_OVERLAPPED = 1073741824
const FILE_LIST_DIRECTORY = 1
const FILE_MAP_COPY = 1
const FILE_MAP_EXECUTE = 32
const FILE_MAP_READ = 4
const FILE_MAP_WRITE = 2
const FILE_NOTIFY_CHANGE_ATTRIBUTES = 4
const FILE_NOTIFY_CHANGE_CREATION = 64
const FILE_NOTIFY_CHANGE_DIR_NAME = 2
const FILE_NOTIFY_CHANGE_FILE_NAME = 1
const FILE_NOTIFY_CHANGE_LAST_ACCESS = 32
const FILE_NOTIFY_CHANGE_LAST_WRITE = 16
const FILE_NOTIFY_CHANGE_SIZE = 8
const FILE_SHARE_DELETE = 4
const FILE_SHARE_READ = 1
const FILE_SHARE_WRITE = 2
const FILE_SKIP_COMPLETION_PORT_ON_SUCCESS = 1
const FILE_SKIP_SET_EVENT_ON_HANDLE = 2
const FILE_TYPE_CHAR = 2
const FILE_TYPE_DISK = 1
const FILE_TYPE_PIPE = 3
const FILE_TYPE_REMOTE = 32768
const FILE_TYPE_UNKNOWN = 0
const FILE_WRITE_ATTRIBUTES = 256
const FORMAT_MESSAGE_ALLOCATE_BUFFER = 256
const FORMAT_MESSAGE_ARGUMENT_ARRAY = 8192
const FORMAT_MESSAGE_FROM_HMODULE = 2048
const FORMAT_MESSAGE_FROM_STRING = 1024
const FORMAT_MESSAGE_FROM_SYSTEM = 4096
const FORMAT_MESSAGE_IGNORE_INSERTS = 512
const FORMAT_MESSAGE_MAX_WIDTH_MASK = 255
const FSCTL_GET_REPARSE_POINT = 589992
const GENERIC_ALL = 268435456
const GENERIC_EXECUTE = 536870912
const GENERIC_READ = 2147483648
const GENERIC_WRITE = 1073741824
const GetFileExInfoStandard = 0
const GetFileExMaxInfoLevel = 1
const HANDLE_FLAG_INHERIT = 1
const HKEY_CLASSES_ROOT = 2147483648
const HKEY_CURRENT_CONFIG = 2147483653
const HKEY_CURRENT_USER = 2147483649
const HKEY_DYN_DATA = 2147483654
const HKEY_LOCAL_MACHINE = 2147483650
const HKEY_PERFORMANCE_DATA = 2147483652
const HKEY_USERS = 2147483651
const IFF_LOOPBACK = 4
const IFF_MULTICAST = 16
const IFF_POINTTOPOINT = 8
const IGNORE = 0
const INFINITE = 4294967295
const INVALID_FILE_ATTRIBUTES = 4294967295
const IOC_IN = 2147483648
const IOC_INOUT = 3221225472
const IOC_OUT = 1073741824
const IOC_VENDOR = 402653184
const IOC_WS2 = 134217728
const IO_REPARSE_TAG_SYMLINK = 2684354572
const InvalidHandle Handle = 18446744073709551615
const KEY_ALL_ACCESS = 983103
const KEY_CREATE_LINK = 32
const KEY_CREATE_SUB_KEY = 4
const KEY_ENUMERATE_SUB_KEYS = 8
const KEY_EXECUTE = 131097
const KEY_NOTIFY = 16
const KEY_QUERY_VALUE = 1
const KEY_READ = 131097
const KEY_SET_VALUE = 2
const KEY_WOW64_32KEY = 512
const KEY_WOW64_64KEY = 256
const KEY_WRITE = 131078
const LANG_ENGLISH = 9
const LAYERED_PROTOCOL = 0
const MAXIMUM_REPARSE_DATA_BUFFER_SIZE = 16384
const MAXLEN_IFDESCR = 256
const MAXLEN_PHYSADDR = 8
const MAX_ADAPTER_ADDRESS_LENGTH = 8
const MAX_ADAPTER_DESCRIPTION_LENGTH = 128
const MAX_ADAPTER_NAME_LENGTH = 256
const MAX_COMPUTERNAME_LENGTH = 15
const MAX_INTERFACE_NAME_LEN = 256
const MAX_LONG_PATH = 32768
const MAX_PATH = 260
const MAX_PROTOCOL_CHAIN = 7
const MaxTokenInfoClass = 29
const NameCanonical = 7
const NameCanonicalEx = 9
const NameDisplay = 3
const NameDnsDomain = 12
const NameFullyQualifiedDN = 1
const NameSamCompatible = 2
const NameServicePrincipal = 10
const NameUniqueId = 6
const NameUnknown = 0
const NameUserPrincipal = 8
const NetSetupDomainName = 3
const NetSetupUnjoined = 1
const NetSetupUnknownStatus = 0
const NetSetupWorkgroupName = 2
const OPEN_ALWAYS = 4
const OPEN_EXISTING = 3
const O_SYNC = 4096
const PAGE_EXECUTE_READ = 32
const PAGE_EXECUTE_READWRITE = 64
const PAGE_EXECUTE_WRITECOPY = 128
const PAGE_READONLY = 2
const PAGE_READWRITE = 4
const PAGE_WRITECOPY = 8
const PFL_HIDDEN = 4
const PFL_MATCHES_PROTOCOL_ZERO = 8
const PFL_MULTIPLE_PROTO_ENTRIES = 1
const PFL_NETWORKDIRECT_PROVIDER = 16
const PFL_RECOMMENDED_PROTO_ENTRY = 2
const PKCS_7_ASN_ENCODING = 65536
const PROCESS_QUERY_INFORMATION = 1024
const PROCESS_TERMINATE = 1
const PROV_DH_SCHANNEL = 18
const PROV_DSS = 3
const PROV_DSS_DH = 13
const PROV_EC_ECDSA_FULL = 16
const PROV_EC_ECDSA_SIG = 14
const PROV_EC_ECNRA_FULL = 17
const PROV_EC_ECNRA_SIG = 15
const PROV_FORTEZZA = 4
const PROV_INTEL_SEC = 22
const PROV_MS_EXCHANGE = 5
const PROV_REPLACE_OWF = 23
const PROV_RNG = 21
const PROV_RSA_AES = 24
const PROV_RSA_FULL = 1
const PROV_RSA_SCHANNEL = 12
const PROV_RSA_SIG = 2
const PROV_SPYRUS_LYNKS = 20
const PROV_SSL = 6
const REG_BINARY = 3
const REG_DWORD = 4
const REG_DWORD_BIG_ENDIAN = 5
const REG_DWORD_LITTLE_ENDIAN = 4
const REG_EXPAND_SZ = 2
const REG_FULL_RESOURCE_DESCRIPTOR = 9
const REG_LINK = 6
const REG_MULTI_SZ = 7
const REG_NONE = 0
const REG_QWORD = 11
const REG_QWORD_LITTLE_ENDIAN = 11
const REG_RESOURCE_LIST = 8
const REG_RESOURCE_REQUIREMENTS_LIST = 10
const REG_SZ = 1
const SIO_GET_EXTENSION_FUNCTION_POINTER = 3355443206
const SIO_GET_INTERFACE_LIST = 1074033791
const SIO_KEEPALIVE_VALS = 2550136836
const SIO_UDP_CONNRESET = 2550136844
const SOMAXCONN = 2147483647
const SO_UPDATE_ACCEPT_CONTEXT = 28683
const SO_UPDATE_CONNECT_CONTEXT = 28688
const STANDARD_RIGHTS_ALL = 2031616
const STANDARD_RIGHTS_EXECUTE = 131072
const STANDARD_RIGHTS_READ = 131072
const STANDARD_RIGHTS_REQUIRED = 983040
const STANDARD_RIGHTS_WRITE = 131072
const STARTF_USESHOWWINDOW = 1
const STARTF_USESTDHANDLES = 256
const STD_ERROR_HANDLE = -12
const STD_INPUT_HANDLE = -10
const STD_OUTPUT_HANDLE = -11
const SUBLANG_ENGLISH_US = 1
const SW_FORCEMINIMIZE = 11
const SW_HIDE = 0
const SW_MAXIMIZE = 3
const SW_MINIMIZE = 6
const SW_NORMAL = 1
const SW_RESTORE = 9
const SW_SHOW = 5
const SW_SHOWDEFAULT = 10
const SW_SHOWMAXIMIZED = 3
const SW_SHOWMINIMIZED = 2
const SW_SHOWMINNOACTIVE = 7
const SW_SHOWNA = 8
const SW_SHOWNOACTIVATE = 4
const SW_SHOWNORMAL = 1
const SYMBOLIC_LINK_FLAG_DIRECTORY = 1
const SYNCHRONIZE = 1048576
const S_IFMT = 126976
const SidTypeAlias = 4
const SidTypeComputer = 9
const SidTypeDeletedAccount = 6
const SidTypeDomain = 3
const SidTypeGroup = 2
const SidTypeInvalid = 7
const SidTypeLabel = 10
const SidTypeUnknown = 8
const SidTypeUser = 1
const SidTypeWellKnownGroup = 5
const TF_DISCONNECT = 1
const TF_REUSE_SOCKET = 2
const TF_USE_DEFAULT_WORKER = 0
const TF_USE_KERNEL_APC = 32
const TF_USE_SYSTEM_THREAD = 16
const TF_WRITE_BEHIND = 4
const TH32CS_INHERIT = 2147483648
const TH32CS_SNAPALL = 15
const TH32CS_SNAPHEAPLIST = 1
const TH32CS_SNAPMODULE = 8
const TH32CS_SNAPMODULE32 = 16
const TH32CS_SNAPPROCESS = 2
const TH32CS_SNAPTHREAD = 4
const TIME_ZONE_ID_DAYLIGHT = 2
const TIME_ZONE_ID_STANDARD = 1
const TIME_ZONE_ID_UNKNOWN = 0
const TOKEN_ADJUST_DEFAULT = 128
const TOKEN_ADJUST_GROUPS = 64
const TOKEN_ADJUST_PRIVILEGES = 32
const TOKEN_ADJUST_SESSIONID = 256
const TOKEN_ALL_ACCESS = 983551
const TOKEN_ASSIGN_PRIMARY = 1
const TOKEN_DUPLICATE = 2
const TOKEN_EXECUTE = 131072
const TOKEN_IMPERSONATE = 4
const TOKEN_QUERY = 8
const TOKEN_QUERY_SOURCE = 16
const TOKEN_READ = 131080
const TOKEN_WRITE = 131296
const TRUNCATE_EXISTING = 5
const TokenAccessInformation = 22
const TokenAuditPolicy = 16
const TokenDefaultDacl = 6
const TokenElevation = 20
const TokenElevationType = 18
const TokenGroups = 2
const TokenGroupsAndPrivileges = 13
const TokenHasRestrictions = 21
const TokenImpersonationLevel = 9
const TokenIntegrityLevel = 25
const TokenLinkedToken = 19
const TokenLogonSid = 28
const TokenMandatoryPolicy = 27
const TokenOrigin = 17
const TokenOwner = 4
const TokenPrimaryGroup = 5
const TokenPrivileges = 3
const TokenRestrictedSids = 11
const TokenSandBoxInert = 15
const TokenSessionId = 12
const TokenSessionReference = 14
const TokenSource = 7
const TokenStatistics = 10
const TokenType = 8
const TokenUIAccess = 26
const TokenUser = 1
const TokenVirtualizationAllowed = 23
const TokenVirtualizationEnabled = 24
const UNIX_PATH_MAX = 108
const USAGE_MATCH_TYPE_AND = 0
const USAGE_MATCH_TYPE_OR = 1
const WAIT_ABANDONED = 128
const WAIT_FAILED = 4294967295
const WAIT_OBJECT_0 = 0
const WAIT_TIMEOUT = 258
const WSADESCRIPTION_LEN = 256
const WSAEACCES Errno = 10013
const WSAECONNABORTED Errno = 10053
const WSAECONNRESET Errno = 10054
const WSAENOPROTOOPT Errno = 10042
const WSAPROTOCOL_LEN = 255
const WSASYS_STATUS_LEN = 128
const X509_ASN_ENCODING = 1
const XP1_CONNECTIONLESS = 1
const XP1_CONNECT_DATA = 128
const XP1_DISCONNECT_DATA = 256
const XP1_EXPEDITED_DATA = 64
const XP1_GRACEFUL_CLOSE = 32
const XP1_GUARANTEED_DELIVERY = 2
const XP1_GUARANTEED_ORDER = 4
const XP1_IFS_HANDLES = 131072
const XP1_MESSAGE_ORIENTED = 8
const XP1_MULTIPOINT_CONTROL_PLANE = 2048
const XP1_MULTIPOINT_DATA_PLANE = 4096
const XP1_PARTIAL_MESSAGE = 262144
const XP1_PSEUDO_STREAM = 16
const XP1_QOS_SUPPORTED = 8192
const XP1_SAN_SUPPORT_SDP = 524288
const XP1_SUPPORT_BROADCAST = 512
const XP1_SUPPORT_MULTIPOINT = 1024
const XP1_UNI_RECV = 65536
const XP1_UNI_SEND = 32768
func (d *DLL) FindProc(name string) (proc *Proc, err error)
func (d *DLL) MustFindProc(name string) *Proc
func (d *DLL) Release() (err error)
func (d *LazyDLL) Handle() uintptr
func (d *LazyDLL) Load() error
func (d *LazyDLL) NewProc(name string) *LazyProc
func (e *DLLError) Error() string
func (e *DLLError) Unwrap() error
func (ft *Filetime) Nanoseconds() int64
func (p *LazyProc) Addr() uintptr
func (p *LazyProc) Call(a ...uintptr) (r1 uintptr, r2 uintptr, lastErr error)
func (p *LazyProc) Find() error
func (p *Proc) Addr() uintptr
func (p *Proc) Call(a ...uintptr) (uintptr, uintptr, error)
func (rsa *RawSockaddrAny) Sockaddr() (Sockaddr, error)
func (sa *SockaddrInet4) sockaddr() (unsafe.Pointer, int32, error)
func (sa *SockaddrInet6) sockaddr() (unsafe.Pointer, int32, error)
func (sa *SockaddrUnix) sockaddr() (unsafe.Pointer, int32, error)
func (sid *SID) Copy() (*SID, error)
func (sid *SID) Len() int
func (sid *SID) LookupAccount(system string) (account string, domain string, accType uint32, err error)
func (sid *SID) String() (string, error)
func (t Token) Close() error
func (t Token) GetTokenPrimaryGroup() (*Tokenprimarygroup, error)
func (t Token) GetTokenUser() (*Tokenuser, error)
func (t Token) GetUserProfileDirectory() (string, error)
func (tv *Timeval) Nanoseconds() int64
func Accept(fd Handle) (nfd Handle, sa Sockaddr, err error)
func AcceptEx(ls Handle, as Handle, buf *byte, rxdatalen uint32, laddrlen uint32, raddrlen uint32, recvd *uint32, overlapped *Overlapped) (err error)
func Bind(fd Handle, sa Sockaddr) (err error)
func CancelIo(s Handle) (err error)
func CancelIoEx(s Handle, o *Overlapped) (err error)
func CertAddCertificateContextToStore(store Handle, certContext *CertContext, addDisposition uint32, storeContext **CertContext) (err error)
func CertCloseStore(store Handle, flags uint32) (err error)
func CertCreateCertificateContext(certEncodingType uint32, certEncoded *byte, encodedLen uint32) (context *CertContext, err error)
func CertEnumCertificatesInStore(store Handle, prevContext *CertContext) (context *CertContext, err error)
func CertFreeCertificateChain(ctx *CertChainContext)
func CertFreeCertificateContext(ctx *CertContext) (err error)
func CertGetCertificateChain(engine Handle, leaf *CertContext, time *Filetime, additionalStore Handle, para *CertChainPara, flags uint32, reserved uintptr, chainCtx **CertChainContext) (err error)
func CertOpenStore(storeProvider uintptr, msgAndCertEncodingType uint32, cryptProv uintptr, flags uint32, para uintptr) (handle Handle, err error)
func CertOpenSystemStore(hprov Handle, name *uint16) (store Handle, err error)
func CertVerifyCertificateChainPolicy(policyOID uintptr, chain *CertChainContext, para *CertChainPolicyPara, status *CertChainPolicyStatus) (err error)
func Close(fd Handle) (err error)
func CloseHandle(handle Handle) (err error)
func CloseOnExec(fd Handle)
func Closesocket(s Handle) (err error)
func CommandLineToArgv(cmd *uint16, argc *int32) (argv *[8192]*[8192]uint16, err error)
func ComputerName() (name string, err error)
func Connect(fd Handle, sa Sockaddr) (err error)
func ConnectEx(fd Handle, sa Sockaddr, sendBuf *byte, sendDataLen uint32, bytesSent *uint32, overlapped *Overlapped) error
func ConvertSidToStringSid(sid *SID, stringSid **uint16) (err error)
func ConvertStringSidToSid(stringSid *uint16, sid **SID) (err error)
func CopySid(destSidLen uint32, destSid *SID, srcSid *SID) (err error)
func CreateDirectory(path *uint16, sa *SecurityAttributes) (err error)
func CreateFile(name *uint16, access uint32, mode uint32, sa *SecurityAttributes, createmode uint32, attrs uint32, templatefile int32) (handle Handle, err error)
func CreateFileMapping(fhandle Handle, sa *SecurityAttributes, prot uint32, maxSizeHigh uint32, maxSizeLow uint32, name *uint16) (handle Handle, err error)
func CreateHardLink(filename *uint16, existingfilename *uint16, reserved uintptr) (err error)
func CreateIoCompletionPort(filehandle Handle, cphandle Handle, key uint32, threadcnt uint32) (Handle, error)
func CreatePipe(readhandle *Handle, writehandle *Handle, sa *SecurityAttributes, size uint32) (err error)
func CreateProcess(appName *uint16, commandLine *uint16, procSecurity *SecurityAttributes, threadSecurity *SecurityAttributes, inheritHandles bool, creationFlags uint32, env *uint16, currentDir *uint16, startupInfo *StartupInfo, outProcInfo *ProcessInformation) (err error)
func CreateProcessAsUser(token Token, appName *uint16, commandLine *uint16, procSecurity *SecurityAttributes, threadSecurity *SecurityAttributes, inheritHandles bool, creationFlags uint32, env *uint16, currentDir *uint16, startupInfo *StartupInfo, outProcInfo *ProcessInformation) (err error)
func CreateSymbolicLink(symlinkfilename *uint16, targetfilename *uint16, flags uint32) (err error)
func CreateToolhelp32Snapshot(flags uint32, processId uint32) (handle Handle, err error)
func CryptAcquireContext(provhandle *Handle, container *uint16, provider *uint16, provtype uint32, flags uint32) (err error)
func CryptGenRandom(provhandle Handle, buflen uint32, buf *byte) (err error)
func CryptReleaseContext(provhandle Handle, flags uint32) (err error)
func DeleteFile(path *uint16) (err error)
func DeviceIoControl(handle Handle, ioControlCode uint32, inBuffer *byte, inBufferSize uint32, outBuffer *byte, outBufferSize uint32, bytesReturned *uint32, overlapped *Overlapped) (err error)
func DnsNameCompare(name1 *uint16, name2 *uint16) (same bool)
func DnsQuery(name string, qtype uint16, options uint32, extra *byte, qrs **DNSRecord, pr *byte) (status error)
func DnsRecordListFree(rl *DNSRecord, freetype uint32)
func DuplicateHandle(hSourceProcessHandle Handle, hSourceHandle Handle, hTargetProcessHandle Handle, lpTargetHandle *Handle, dwDesiredAccess uint32, bInheritHandle bool, dwOptions uint32) (err error)
func EscapeArg(s string) string
func ExitProcess(exitcode uint32)
func Fchdir(fd Handle) (err error)
func Fchmod(fd Handle, mode uint32) (err error)
func Fchown(fd Handle, uid int, gid int) (err error)
func FindClose(handle Handle) (err error)
func FindFirstFile(name *uint16, data *Win32finddata) (handle Handle, err error)
func FindNextFile(handle Handle, data *Win32finddata) (err error)
func FlushFileBuffers(handle Handle) (err error)
func FlushViewOfFile(addr uintptr, length uintptr) (err error)
func FormatMessage(flags uint32, msgsrc uint32, msgid uint32, langid uint32, buf []uint16, args *byte) (n uint32, err error)
func FreeAddrInfoW(addrinfo *AddrinfoW)
func FreeEnvironmentStrings(envs *uint16) (err error)
func FreeLibrary(handle Handle) (err error)
func Fsync(fd Handle) (err error)
func Ftruncate(fd Handle, length int64) (err error)
func FullPath(name string) (path string, err error)
func GetAcceptExSockaddrs(buf *byte, rxdatalen uint32, laddrlen uint32, raddrlen uint32, lrsa **RawSockaddrAny, lrsalen *int32, rrsa **RawSockaddrAny, rrsalen *int32)
func GetAdaptersInfo(ai *IpAdapterInfo, ol *uint32) (errcode error)
func GetAddrInfoW(nodename *uint16, servicename *uint16, hints *AddrinfoW, result **AddrinfoW) (sockerr error)
func GetCommandLine() (cmd *uint16)
func GetComputerName(buf *uint16, n *uint32) (err error)
func GetConsoleMode(console Handle, mode *uint32) (err error)
func GetCurrentDirectory(buflen uint32, buf *uint16) (n uint32, err error)
func GetCurrentProcess() (pseudoHandle Handle, err error)
func GetEnvironmentStrings() (envs *uint16, err error)
func GetEnvironmentVariable(name *uint16, buffer *uint16, size uint32) (n uint32, err error)
func GetExitCodeProcess(handle Handle, exitcode *uint32) (err error)
func GetFileAttributes(name *uint16) (attrs uint32, err error)
func GetFileAttributesEx(name *uint16, level uint32, info *byte) (err error)
func GetFileInformationByHandle(handle Handle, data *ByHandleFileInformation) (err error)
func GetFileType(filehandle Handle) (n uint32, err error)
func GetFullPathName(path *uint16, buflen uint32, buf *uint16, fname **uint16) (n uint32, err error)
func GetHostByName(name string) (h *Hostent, err error)
func GetIfEntry(pIfRow *MibIfRow) (errcode error)
func GetLastError() (lasterr error)
func GetLengthSid(sid *SID) (len uint32)
func GetLongPathName(path *uint16, buf *uint16, buflen uint32) (n uint32, err error)
func GetProcAddress(module Handle, procname string) (proc uintptr, err error)
func GetProcessTimes(handle Handle, creationTime *Filetime, exitTime *Filetime, kernelTime *Filetime, userTime *Filetime) (err error)
func GetProtoByName(name string) (p *Protoent, err error)
func GetQueuedCompletionStatus(cphandle Handle, qty *uint32, key *uint32, overlapped **Overlapped, timeout uint32) error
func GetServByName(name string, proto string) (s *Servent, err error)
func GetShortPathName(longpath *uint16, shortpath *uint16, buflen uint32) (n uint32, err error)
func GetStartupInfo(startupInfo *StartupInfo) error
func GetStdHandle(stdhandle int) (handle Handle, err error)
func GetSystemTimeAsFileTime(time *Filetime)
func GetTempPath(buflen uint32, buf *uint16) (n uint32, err error)
func GetTimeZoneInformation(tzi *Timezoneinformation) (rc uint32, err error)
func GetTokenInformation(t Token, infoClass uint32, info *byte, infoLen uint32, returnedLen *uint32) (err error)
func GetUserNameEx(nameFormat uint32, nameBuffre *uint16, nSize *uint32) (err error)
func GetUserProfileDirectory(t Token, dir *uint16, dirLen *uint32) (err error)
func GetVersion() (ver uint32, err error)
func Getpeername(fd Handle) (sa Sockaddr, err error)
func Getsockname(fd Handle) (sa Sockaddr, err error)
func Getsockopt(s Handle, level int32, optname int32, optval *byte, optlen *int32) (err error)
func GetsockoptInt(fd Handle, level int, opt int) (int, error)
func Listen(s Handle, n int) (err error)
func LoadCancelIoEx() error
func LoadConnectEx() error
func LoadCreateSymbolicLink() error
func LoadDLL(name string) (*DLL, error)
func LoadGetAddrInfo() error
func LoadLibrary(libname string) (handle Handle, err error)
func LoadSetFileCompletionNotificationModes() error
func LocalFree(hmem Handle) (handle Handle, err error)
func LookupAccountName(systemName *uint16, accountName *uint16, sid *SID, sidLen *uint32, refdDomainName *uint16, refdDomainNameLen *uint32, use *uint32) (err error)
func LookupAccountSid(systemName *uint16, sid *SID, name *uint16, nameLen *uint32, refdDomainName *uint16, refdDomainNameLen *uint32, use *uint32) (err error)
func LookupSID(system string, account string) (sid *SID, domain string, accType uint32, err error)
func MapViewOfFile(handle Handle, access uint32, offsetHigh uint32, offsetLow uint32, length uintptr) (addr uintptr, err error)
func MoveFile(from *uint16, to *uint16) (err error)
func MustLoadDLL(name string) *DLL
func NetApiBufferFree(buf *byte) (neterr error)
func NetGetJoinInformation(server *uint16, name **uint16, bufType *uint32) (neterr error)
func NetUserGetInfo(serverName *uint16, userName *uint16, level uint32, buf **byte) (neterr error)
func NewCallback(fn any) uintptr
func NewCallbackCDecl(fn any) uintptr
func NewLazyDLL(name string) *LazyDLL
func NsecToFiletime(nsec int64) (ft Filetime)
func NsecToTimespec(nsec int64) (ts Timespec)
func NsecToTimeval(nsec int64) (tv Timeval)
func Ntohs(netshort uint16) (u uint16)
func Open(name string, flag int, perm uint32) (fd Handle, err error)
func OpenCurrentProcessToken() (Token, error)
func OpenProcess(da uint32, inheritHandle bool, pid uint32) (handle Handle, err error)
func OpenProcessToken(h Handle, access uint32, token *Token) (err error)
func Pipe(p []Handle) (err error)
func PostQueuedCompletionStatus(cphandle Handle, qty uint32, key uint32, overlapped *Overlapped) error
func Process32First(snapshot Handle, procEntry *ProcessEntry32) (err error)
func Process32Next(snapshot Handle, procEntry *ProcessEntry32) (err error)
func Read(fd Handle, p []byte) (n int, err error)
func ReadConsole(console Handle, buf *uint16, toread uint32, read *uint32, inputControl *byte) (err error)
func ReadDirectoryChanges(handle Handle, buf *byte, buflen uint32, watchSubTree bool, mask uint32, retlen *uint32, overlapped *Overlapped, completionRoutine uintptr) (err error)
func ReadFile(fd Handle, p []byte, done *uint32, overlapped *Overlapped) error
func Recvfrom(fd Handle, p []byte, flags int) (n int, from Sockaddr, err error)
func RegCloseKey(key Handle) (regerrno error)
func RegEnumKeyEx(key Handle, index uint32, name *uint16, nameLen *uint32, reserved *uint32, class *uint16, classLen *uint32, lastWriteTime *Filetime) (regerrno error)
func RegOpenKeyEx(key Handle, subkey *uint16, options uint32, desiredAccess uint32, result *Handle) (regerrno error)
func RegQueryInfoKey(key Handle, class *uint16, classLen *uint32, reserved *uint32, subkeysLen *uint32, maxSubkeyLen *uint32, maxClassLen *uint32, valuesLen *uint32, maxValueNameLen *uint32, maxValueLen *uint32, saLen *uint32, lastWriteTime *Filetime) (regerrno error)
func RegQueryValueEx(key Handle, name *uint16, reserved *uint32, valtype *uint32, buf *byte, buflen *uint32) (regerrno error)
func RemoveDirectory(path *uint16) (err error)
func Seek(fd Handle, offset int64, whence int) (newoffset int64, err error)
func Sendto(fd Handle, p []byte, flags int, to Sockaddr) (err error)
func SetCurrentDirectory(path *uint16) (err error)
func SetEndOfFile(handle Handle) (err error)
func SetEnvironmentVariable(name *uint16, value *uint16) (err error)
func SetFileAttributes(name *uint16, attrs uint32) (err error)
func SetFileCompletionNotificationModes(handle Handle, flags uint8) (err error)
func SetFilePointer(handle Handle, lowoffset int32, highoffsetptr *int32, whence uint32) (newlowoffset uint32, err error)
func SetFileTime(handle Handle, ctime *Filetime, atime *Filetime, wtime *Filetime) (err error)
func SetHandleInformation(handle Handle, mask uint32, flags uint32) (err error)
func SetNonblock(fd Handle, nonblocking bool) (err error)
func Setsockopt(s Handle, level int32, optname int32, optval *byte, optlen int32) (err error)
func SetsockoptIPMreq(fd Handle, level int, opt int, mreq *IPMreq) (err error)
func SetsockoptIPv6Mreq(fd Handle, level int, opt int, mreq *IPv6Mreq) (err error)
func SetsockoptInet4Addr(fd Handle, level int, opt int, value [4]byte) (err error)
func SetsockoptInt(fd Handle, level int, opt int, value int) (err error)
func SetsockoptLinger(fd Handle, level int, opt int, l *Linger) (err error)
func SetsockoptTimeval(fd Handle, level int, opt int, tv *Timeval) (err error)
func Shutdown(fd Handle, how int) (err error)
func Socket(domain int, typ int, proto int) (fd Handle, err error)
func StringToSid(s string) (*SID, error)
func StringToUTF16(s string) []uint16
func StringToUTF16Ptr(s string) *uint16
func Syscall(trap uintptr, nargs uintptr, a1 uintptr, a2 uintptr, a3 uintptr) (r1 uintptr, r2 uintptr, err Errno)
func Syscall12(trap uintptr, nargs uintptr, a1 uintptr, a2 uintptr, a3 uintptr, a4 uintptr, a5 uintptr, a6 uintptr, a7 uintptr, a8 uintptr, a9 uintptr, a10 uintptr, a11 uintptr, a12 uintptr) (r1 uintptr, r2 uintptr, err Errno)
func Syscall15(trap uintptr, nargs uintptr, a1 uintptr, a2 uintptr, a3 uintptr, a4 uintptr, a5 uintptr, a6 uintptr, a7 uintptr, a8 uintptr, a9 uintptr, a10 uintptr, a11 uintptr, a12 uintptr, a13 uintptr, a14 uintptr, a15 uintptr) (r1 uintptr, r2 uintptr, err Errno)
func Syscall18(trap uintptr, nargs uintptr, a1 uintptr, a2 uintptr, a3 uintptr, a4 uintptr, a5 uintptr, a6 uintptr, a7 uintptr, a8 uintptr, a9 uintptr, a10 uintptr, a11 uintptr, a12 uintptr, a13 uintptr, a14 uintptr, a15 uintptr, a16 uintptr, a17 uintptr, a18 uintptr) (r1 uintptr, r2 uintptr, err Errno)
func Syscall6(trap uintptr, nargs uintptr, a1 uintptr, a2 uintptr, a3 uintptr, a4 uintptr, a5 uintptr, a6 uintptr) (r1 uintptr, r2 uintptr, err Errno)
func Syscall9(trap uintptr, nargs uintptr, a1 uintptr, a2 uintptr, a3 uintptr, a4 uintptr, a5 uintptr, a6 uintptr, a7 uintptr, a8 uintptr, a9 uintptr) (r1 uintptr, r2 uintptr, err Errno)
func SyscallN(p uintptr, args ...uintptr) (r1 uintptr, r2 uintptr, err Errno)
func TerminateProcess(handle Handle, exitcode uint32) (err error)
func TranslateAccountName(username string, from uint32, to uint32, initSize int) (string, error)
func TranslateName(accName *uint16, accNameFormat uint32, desiredNameFormat uint32, translatedName *uint16, nSize *uint32) (err error)
func TransmitFile(s Handle, handle Handle, bytesToWrite uint32, bytsPerSend uint32, overlapped *Overlapped, transmitFileBuf *TransmitFileBuffers, flags uint32) (err error)
func UTF16FromString(s string) ([]uint16, error)
func UTF16PtrFromString(s string) (*uint16, error)
func UTF16ToString(s []uint16) string
func UnmapViewOfFile(addr uintptr) (err error)
func VirtualLock(addr uintptr, length uintptr) (err error)
func VirtualUnlock(addr uintptr, length uintptr) (err error)
func WSACleanup() (err error)
func WSAEnumProtocols(protocols *int32, protocolBuffer *WSAProtocolInfo, bufferLength *uint32) (n int32, err error)
func WSAIoctl(s Handle, iocc uint32, inbuf *byte, cbif uint32, outbuf *byte, cbob uint32, cbbr *uint32, overlapped *Overlapped, completionRoutine uintptr) (err error)
func WSARecv(s Handle, bufs *WSABuf, bufcnt uint32, recvd *uint32, flags *uint32, overlapped *Overlapped, croutine *byte) (err error)
func WSARecvFrom(s Handle, bufs *WSABuf, bufcnt uint32, recvd *uint32, flags *uint32, from *RawSockaddrAny, fromlen *int32, overlapped *Overlapped, croutine *byte) (err error)
func WSASend(s Handle, bufs *WSABuf, bufcnt uint32, sent *uint32, flags uint32, overlapped *Overlapped, croutine *byte) (err error)
func WSASendTo(s Handle, bufs *WSABuf, bufcnt uint32, sent *uint32, flags uint32, to *RawSockaddrAny, tolen int32, overlapped *Overlapped, croutine *byte) (err error)
func WSASendto(s Handle, bufs *WSABuf, bufcnt uint32, sent *uint32, flags uint32, to Sockaddr, overlapped *Overlapped, croutine *byte) (err error)
func WSAStartup(verreq uint32, data *WSAData) (sockerr error)
func WaitForSingleObject(handle Handle, waitMilliseconds uint32) (event uint32, err error)
func Write(fd Handle, p []byte) (n int, err error)
func WriteConsole(console Handle, buf *uint16, towrite uint32, written *uint32, reserved *byte) (err error)
func WriteFile(fd Handle, p []byte, done *uint32, overlapped *Overlapped) error
type AddrinfoW struct{Flags int32; Family int32; Socktype int32; Protocol int32; Addrlen uintptr; Canonname *uint16; Addr Pointer; Next *AddrinfoW}
type ByHandleFileInformation struct{FileAttributes uint32; CreationTime Filetime; LastAccessTime Filetime; LastWriteTime Filetime; VolumeSerialNumber uint32; FileSizeHigh uint32; FileSizeLow uint32; NumberOfLinks uint32; FileIndexHigh uint32; FileIndexLow uint32}
type CertChainContext struct{Size uint32; TrustStatus CertTrustStatus; ChainCount uint32; Chains **CertSimpleChain; LowerQualityChainCount uint32; LowerQualityChains **CertChainContext; HasRevocationFreshnessTime uint32; RevocationFreshnessTime uint32}
type CertChainElement struct{Size uint32; CertContext *CertContext; TrustStatus CertTrustStatus; RevocationInfo *CertRevocationInfo; IssuanceUsage *CertEnhKeyUsage; ApplicationUsage *CertEnhKeyUsage; ExtendedErrorInfo *uint16}
type CertChainPara struct{Size uint32; RequestedUsage CertUsageMatch; RequstedIssuancePolicy CertUsageMatch; URLRetrievalTimeout uint32; CheckRevocationFreshnessTime uint32; RevocationFreshnessTime uint32; CacheResync *Filetime}
type CertChainPolicyPara struct{Size uint32; Flags uint32; ExtraPolicyPara Pointer}
type CertChainPolicyStatus struct{Size uint32; Error uint32; ChainIndex uint32; ElementIndex uint32; ExtraPolicyStatus Pointer}
type CertContext struct{EncodingType uint32; EncodedCert *byte; Length uint32; CertInfo *CertInfo; Store Handle}
type CertEnhKeyUsage struct{Length uint32; UsageIdentifiers **byte}
type CertInfo struct{}
type CertRevocationCrlInfo struct{}
type CertRevocationInfo struct{Size uint32; RevocationResult uint32; RevocationOid *byte; OidSpecificInfo Pointer; HasFreshnessTime uint32; FreshnessTime uint32; CrlInfo *CertRevocationCrlInfo}
type CertSimpleChain struct{Size uint32; TrustStatus CertTrustStatus; NumElements uint32; Elements **CertChainElement; TrustListInfo *CertTrustListInfo; HasRevocationFreshnessTime uint32; RevocationFreshnessTime uint32}
type CertTrustListInfo struct{}
type CertTrustStatus struct{ErrorStatus uint32; InfoStatus uint32}
type CertUsageMatch struct{Type uint32; Usage CertEnhKeyUsage}
type DLL struct{Name string; Handle Handle}
type DLLError struct{Err error; ObjName string; Msg string}
type DNSMXData struct{NameExchange *uint16; Preference uint16; Pad uint16}
type DNSPTRData struct{Host *uint16}
type DNSRecord struct{Next *DNSRecord; Name *uint16; Type uint16; Length uint16; Dw uint32; Ttl uint32; Reserved uint32; Data [40]byte}
type DNSSRVData struct{Target *uint16; Priority uint16; Weight uint16; Port uint16; Pad uint16}
type DNSTXTData struct{StringCount uint16; StringArray [1]*uint16}
type FileNotifyInformation struct{NextEntryOffset uint32; Action uint32; FileNameLength uint32; FileName uint16}
type Filetime struct{LowDateTime uint32; HighDateTime uint32}
type GUID struct{Data1 uint32; Data2 uint16; Data3 uint16; Data4 [8]byte}
type Handle uintptr
type Hostent struct{Name *byte; Aliases **byte; AddrType uint16; Length uint16; AddrList **byte}
type InterfaceInfo struct{Flags uint32; Address SockaddrGen; BroadcastAddress SockaddrGen; Netmask SockaddrGen}
type IpAdapterInfo struct{Next *IpAdapterInfo; ComboIndex uint32; AdapterName [260]byte; Description [132]byte; AddressLength uint32; Address [8]byte; Index uint32; Type uint32; DhcpEnabled uint32; CurrentIpAddress *IpAddrString; IpAddressList IpAddrString; GatewayList IpAddrString; DhcpServer IpAddrString; HaveWins bool; PrimaryWinsServer IpAddrString; SecondaryWinsServer IpAddrString; LeaseObtained int64; LeaseExpires int64}
type IpAddrString struct{Next *IpAddrString; IpAddress IpAddressString; IpMask IpMaskString; Context uint32}
type IpAddressString struct{String [16]byte}
type IpMaskString struct{String [16]byte}
type LazyDLL struct{mu sync.Mutex; dll *DLL; Name string}
type LazyProc struct{mu sync.Mutex; Name string; l *LazyDLL; proc *Proc}
type MibIfRow struct{Name [256]uint16; Index uint32; Type uint32; Mtu uint32; Speed uint32; PhysAddrLen uint32; PhysAddr [8]byte; AdminStatus uint32; OperStatus uint32; LastChange uint32; InOctets uint32; InUcastPkts uint32; InNUcastPkts uint32; InDiscards uint32; InErrors uint32; InUnknownProtos uint32; OutOctets uint32; OutUcastPkts uint32; OutNUcastPkts uint32; OutDiscards uint32; OutErrors uint32; OutQLen uint32; DescrLen uint32; Descr [256]byte}
type Overlapped struct{Internal uintptr; InternalHigh uintptr; Offset uint32; OffsetHigh uint32; HEvent Handle}
type Pointer *struct{}
type Proc struct{Dll *DLL; Name string; addr uintptr}
type ProcessEntry32 struct{Size uint32; Usage uint32; ProcessID uint32; DefaultHeapID uintptr; ModuleID uint32; Threads uint32; ParentProcessID uint32; PriClassBase int32; Flags uint32; ExeFile [260]uint16}
type ProcessInformation struct{Process Handle; Thread Handle; ProcessId uint32; ThreadId uint32}
type Protoent struct{Name *byte; Aliases **byte; Proto uint16}
type RawSockaddrAny struct{Addr RawSockaddr; Pad [100]int8}
type Rusage struct{CreationTime Filetime; ExitTime Filetime; KernelTime Filetime; UserTime Filetime}
type SID struct{}
type SIDAndAttributes struct{Sid *SID; Attributes uint32}
type SSLExtraCertChainPolicyPara struct{Size uint32; AuthType uint32; Checks uint32; ServerName *uint16}
type SecurityAttributes struct{Length uint32; SecurityDescriptor uintptr; InheritHandle uint32}
type Servent struct{Name *byte; Aliases **byte; Proto *byte; Port uint16}
type Sockaddr interface{sockaddr() (ptr unsafe.Pointer, len int32, err error)}
type SockaddrGen [24]byte
type StartupInfo struct{Cb uint32; _ *uint16; Desktop *uint16; Title *uint16; X uint32; Y uint32; XSize uint32; YSize uint32; XCountChars uint32; YCountChars uint32; FillAttribute uint32; Flags uint32; ShowWindow uint16; _ uint16; _ *byte; StdInput Handle; StdOutput Handle; StdErr Handle}
type SysProcAttr struct{HideWindow bool; CmdLine string; CreationFlags uint32; Token Token; ProcessAttributes *SecurityAttributes; ThreadAttributes *SecurityAttributes; NoInheritHandles bool; AdditionalInheritedHandles []Handle; ParentProcess Handle}
type Systemtime struct{Year uint16; Month uint16; DayOfWeek uint16; Day uint16; Hour uint16; Minute uint16; Second uint16; Milliseconds uint16}
type TCPKeepalive struct{OnOff uint32; Time uint32; Interval uint32}
type Timeval struct{Sec int32; Usec int32}
type Timezoneinformation struct{Bias int32; StandardName [32]uint16; StandardDate Systemtime; StandardBias int32; DaylightName [32]uint16; DaylightDate Systemtime; DaylightBias int32}
type Token uintptr
type Tokenprimarygroup struct{PrimaryGroup *SID}
type Tokenuser struct{User SIDAndAttributes}
type TransmitFileBuffers struct{Head uintptr; HeadLength uint32; Tail uintptr; TailLength uint32}
type UserInfo10 struct{Name *uint16; Comment *uint16; UsrComment *uint16; FullName *uint16}
type WSABuf struct{Len uint32; Buf *byte}
type WSAData struct{Version uint16; HighVersion uint16; MaxSockets uint16; MaxUdpDg uint16; VendorInfo *byte; Description [257]byte; SystemStatus [129]byte}
type WSAProtocolChain struct{ChainLen int32; ChainEntries [7]uint32}
type WSAProtocolInfo struct{ServiceFlags1 uint32; ServiceFlags2 uint32; ServiceFlags3 uint32; ServiceFlags4 uint32; ProviderFlags uint32; ProviderId GUID; CatalogEntryId uint32; ProtocolChain WSAProtocolChain; Version int32; AddressFamily int32; MaxSockAddr int32; MinSockAddr int32; SocketType int32; Protocol int32; ProtocolMaxOffset int32; NetworkByteOrder int32; SecurityScheme int32; MessageSize uint32; ProviderReserved uint32; ProtocolName [256]uint16}
type WaitStatus struct{ExitCode uint32}
type Win32FileAttributeData struct{FileAttributes uint32; CreationTime Filetime; LastAccessTime Filetime; LastWriteTime Filetime; FileSizeHigh uint32; FileSizeLow uint32}
type Win32finddata struct{FileAttributes uint32; CreationTime Filetime; LastAccessTime Filetime; LastWriteTime Filetime; FileSizeHigh uint32; FileSizeLow uint32; Reserved0 uint32; Reserved1 uint32; FileName [259]uint16; AlternateFileName [13]uint16}
var OID_PKIX_KP_SERVER_AUTH []byte
var OID_SERVER_GATED_CRYPTO []byte
var OID_SGC_NETSCAPE []byte
var Stderr Handle
var Stdin Handle
var Stdout Handle
var WSAID_CONNECTEX GUID
