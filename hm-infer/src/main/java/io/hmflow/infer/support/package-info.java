/** Small tools that every phase uses: dependency order, and the collection of errors. */
package io.hmflow.infer.support;
