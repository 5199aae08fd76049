"""The strength of reinforced concrete sections to IS 456, in metres, MPa, kN and kNm."""
