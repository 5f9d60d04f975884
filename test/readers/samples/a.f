C gone '
* gone
! gone
      PROGRAM A
      CHARACTER*200 live
      live = 'inert ! it''s' ! gone
      live = 'inert
C it's a comment between the parts

     &! inert'
      live = 'inert' //
     !  'inert'
      live = 'inert
	1 ! inert'
      PRINT 10
   10 FORMAT (5HA ! B, 1X, 12HIT'S ! A B C)
      CALL B(4HA!BC)
      I = 1                                                             A!'
      I = 1 +        ! gone
     1  2
      END
