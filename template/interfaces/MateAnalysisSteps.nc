/** MateAnalysis.analyzeVars in steps, each short enough for one task. */
interface MateAnalysisSteps {
  /** Analyzes some instructions from the offset on. Returns where to go on, or 0 at the end. */
  command uint16_t analyzeFrom(uint8_t handler, uint16_t offset);
}
