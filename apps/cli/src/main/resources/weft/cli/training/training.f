// A file list, so that its reader is trained too.
+incdir+.
+define+WITH_CRC
training.v
