<?xml version="1.0"?>
<Project xmlns="http://schemas.microsoft.com/project"><MinutesPerDay>480</MinutesPerDay><Tasks>
<Task><UID>1</UID><ID>101</ID><Name>Task 1</Name><OutlineLevel>1</OutlineLevel><Duration>PT16H0M0S</Duration></Task>
<Task><UID>2</UID><ID>102</ID><Name>Task 2</Name><OutlineLevel>1</OutlineLevel><Duration>PT80H0M0S</Duration><Summary>1</Summary><PredecessorLink><PredecessorUID>1</PredecessorUID><Type>3</Type><LinkLag>4800</LinkLag><LagFormat>7</LagFormat></PredecessorLink></Task>
<Task><UID>3</UID><ID>103</ID><Name>Task 3</Name><OutlineLevel>2</OutlineLevel><Duration>PT8H0M0S</Duration><DurationFormat>8</DurationFormat></Task>
<Task><UID>4</UID><ID>104</ID><Name>Task 4</Name><OutlineLevel>1</OutlineLevel><Duration>PT0H0M0S</Duration><Milestone>1</Milestone><PredecessorLink><PredecessorUID>2</PredecessorUID><LinkLag>0</LinkLag></PredecessorLink></Task>
</Tasks><Resources><Resource/></Resources></Project>
