<?php
// PHP's own sessions, with their defaults: a login authenticates whatever id the client brought, and sets no cookie.
$folder = getenv('SITE_FOLDER');
$path = parse_url($_SERVER['REQUEST_URI'], PHP_URL_PATH);
$count = fn ($name) => file_put_contents("$folder/$name", '.', FILE_APPEND | LOCK_EX);
$counted = fn ($name) => is_file("$folder/$name") ? filesize("$folder/$name") : 0;

if ($path === '/counts') exit(json_encode(['attempts' => $counted('attempts'), 'logins' => $counted('logins')]));
if ($path === '/expire') {
  foreach (glob("$folder/sess_*") as $file) unlink($file);
  exit;
}

session_save_path($folder);
session_start();
if ($path === '/login' && $_SERVER['REQUEST_METHOD'] === 'POST') {
  $count('attempts');
  if ($_POST['password'] === 'right') {
    $count('logins');
    $_SESSION['user'] = $_POST['username'];
    header('Location: /data');
    exit;
  }
}
$isKnown = isset($_SESSION['user']);
session_write_close();
if ($path === '/login') exit('<form method="post">Log in</form>');
usleep(random_int(0, 20000));
if ($isKnown) exit('the data');
header('Location: /login');
