import { borrowed, childrenOf } from '../subject';

export default {
  language: 'scss',
  extensions: 'scss',
  grammar: borrowed('scss'),
  lists: ['arguments', 'parameters'],
  statementsIn: childrenOf('stylesheet block keyframe_block_list'),
};
