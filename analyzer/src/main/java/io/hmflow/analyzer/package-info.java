/** Internal. What the analyzer's packages share: errors, and threads with deep stacks. */
package io.hmflow.analyzer;
