/** Source files as people write and save them. */
package io.hmflow.tests.files;
