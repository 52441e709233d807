/** One client of the collection tree. */
generic configuration MRoutedSenderC() {
  provides interface MateSender;
}
implementation {
  components MCollectionC;
  MateSender = MCollectionC.Sender[unique("MCollectionC.Sender")];
}
