// Data > Get Data > From Other Sources > Blank Query > Advanced Editor.
// It reads a table named Pipes, with the columns Mark, Bore (mm), Length (m), Flow (L/s) and Material.
// When Excel asks how to connect, choose Anonymous, even where the service needs a password.
let
    Service = "http://127.0.0.1:8000",
    // For a service behind Basic authentication. Whoever can open the workbook can read these.
    User = "",
    Password = "",
    // Power Query can POST only anonymously, so the query sets the header itself.
    Token = Binary.ToText(Text.ToBinary(User & ":" & Password, TextEncoding.Utf8), BinaryEncoding.Base64),
    SignIn = if User = "" then [] else [Authorization = "Basic " & Token],
    Pipes = Excel.CurrentWorkbook(){[Name = "Pipes"]}[Content],
    Quantity = (number, symbol) => if number = null then null else [value = number, unit = symbol],
    Items = List.Transform(Table.ToRecords(Pipes), each [
        id = Text.From([Mark]),
        inner_diameter = Quantity([Bore], "mm"),
        length = Quantity([Length], "m"),
        flow_rate = Quantity([Flow], "L/s"),
        material = Text.Lower([Material])
    ]),
    Answer = Json.Document(Web.Contents(Service, [
        RelativePath = "headloss/batch",
        Headers = [#"Content-Type" = "application/json"] & SignIn,
        Content = Json.FromValue([defaults = [unit_system = "metric"], items = Items])
    ])),
    Rows = List.Transform(Answer[results], each [
        Mark = [id],
        #"Head loss (m)" = [result]?[head_loss]?[value]?,
        #"Pressure drop (kPa)" = [result]?[pressure_drop]?[value]?,
        Warnings = Text.Combine(List.Transform([result]?[warnings]? ?? {}, (warning) => warning[message]), " "),
        Error = [error]?[detail]?
    ])
in
    Table.FromRecords(Rows)
