/** Internal. Answers the API's questions from source maps and the flows of any analysis. */
package io.hmflow.analyzer.query;
