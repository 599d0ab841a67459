const READ_BY_ANALYSIS = /\.go$|(?:^|\/)(?:go\.(?:mod|sum|work|work\.sum)|vendor\/modules\.txt)$/;

/** Which files of a commit can change a finding, for the App and the commands alike. */
export function isReadByAnalysis(path: string): boolean {
  return READ_BY_ANALYSIS.test(path);
}
