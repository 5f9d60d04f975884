! gone '
#define TWO 2 /* it's */
#if !defined(A) && \
    !defined B
#endif
/* a comment for the preprocessor! */
program a ! gone
  character(80) :: live
  live = 'inert ! it''s' // "inert "" !" ! gone
  live = 'inert &
  ! it's a comment between the parts

    &! inert' ! gone
  live = 'inert\' // & ! gone
  ! gone
    'inert !'
  !$ inert = ''
  print 10
10 format (3h!a!, 'inert')
end program
