import { borrowed } from '../subject';

export default {
  language: 'json',
  extensions: 'json',
  grammar: borrowed('json'),
  lists: ['array', 'object'],
};
