import { startEngine } from '../../server/workspace/installation';

// The developer's own rule file must not reach any test.
process.env.XDG_CONFIG_HOME = '/nonexistent';
beforeAll(startEngine);
