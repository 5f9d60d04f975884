import { childrenOf, shipped } from '../subject';

export default {
  language: 'css',
  extensions: 'css',
  grammar: shipped('css'),
  lists: ['arguments'],
  statementsIn: childrenOf('stylesheet block keyframe_block_list'),
};
