// The names that the third release added to the main entry point.

export {
  dissect,
  type DissectedField,
  type Dissection,
  peek,
  renderDissection,
} from "@fixint/fixint";
