%option span
%%
a  REJECT;
