from datetime import date, timedelta


def epw_text(year=2001, rows_an_hour=1):
    """A Denver file whose temperature is the hour of the day, with 100 W/m² over the hour to noon."""
    lines = ["LOCATION,Zürich Street,CO,USA,Made up,0,39.7,-105.0,-7.0,1600", 'COMMENTS 1,"An open quote']
    lines += [f"DATA PERIODS,1,{rows_an_hour},Data,Sunday, 1/ 1,12/31"]
    day = date(year, 1, 1)
    while day.year == year:
        for hour in range(1, 25):
            sun = 100 * (hour == 12)
            stamp = f"{1990 + day.month},{day.month},{day.day},{hour}"
            values = f"?,{hour}.0,-1.5,50,83000,0,0,300,{sun},0,{sun},0,0"
            lines += [f"{stamp},{60 * (n + 1) // rows_an_hour},{values}" for n in range(rows_an_hour)]
        day += timedelta(days=1)
    return "\n".join(lines) + "\n"
