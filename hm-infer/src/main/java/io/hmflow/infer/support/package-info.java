/** Small tools that every phase uses: lists, dependency order, and the collection of errors. */
package io.hmflow.infer.support;
