new File(basedir, 'docs/crlf.md').text = new File(basedir, 'docs/quote.md').text.replace('\n', '\r\n')
return true
