import { ProbotOctokit } from "probot";

/**
 * The client class to give to Probot. Probot's own sends a failed POST again, which doubles a review, and sleeps
 * through rate limits, which holds a worker. Only the function form of `defaults` turns throttling off.
 */
export const AppOctokit: typeof ProbotOctokit = ProbotOctokit.defaults((options: object) => ({
  ...options,
  retry: { enabled: false },
  throttle: { enabled: false },
}));
