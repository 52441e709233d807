#ifndef MATE_MDA_FUNCTIONS_H
#define MATE_MDA_FUNCTIONS_H

// The functions of MMdaFunctionsC. Those from MDA_EXCITE on take two arguments.
enum { MDA_WATCH, MDA_SAMPLE, MDA_READ_PIN, MDA_EXCITE, MDA_DIRECT_PIN, MDA_WRITE_PIN };

#endif
